// Parses snippets and prints expressions with their grouping made plain.
import { expect } from 'vitest';
import { parsePhp } from '../../src/parser/php/parse.js';

export function parse(code, version = 80500) {
  const file = parsePhp('a.php', `<?php ${code}`, version);
  expect(file.fault).toBeUndefined();
  return file;
}

export function expression(code, version = 80500) {
  return parse(`${code};`, version).statements[0].value;
}

export function textOf(code, span) {
  return `<?php ${code}`.slice(span.start, span.end);
}

const list = (nodes) => nodes.map(show).join(', ');
const args = (call) => `(${call.isReference ? '...' : list(call.args)})`;
const member = (name) => (name.kind === 'identifier' ? name.name : `{${show(name)}}`);
const arrow = (node) => `${show(node.target)}${node.nullsafe ? '?->' : '->'}${member(node.name)}`;

const PRINTERS = {
  variable: (node) => `$${node.name}`,
  'variable-variable': (node) => `\${${show(node.name)}}`,
  name: (node) => node.name,
  class: () => 'class',
  constant: (node) => node.name.name,
  int: (node) => `${node.value}`,
  string: (node) => `'${node.value}'`,
  interpolation: (node) => `"${list(node.parts)}"`,
  shell: (node) => `\`${list(node.parts)}\``,
  array: (node) => `[${list(node.items)}]`,
  offset: (node) => `${show(node.target)}[${show(node.index)}]`,
  property: arrow,
  'method-call': (node) => arrow(node) + args(node),
  'static-property': (node) => `${show(node.class)}::$${member(node.name)}`,
  'class-constant': (node) => `${show(node.class)}::${member(node.name)}`,
  'static-call': (node) => `${show(node.class)}::${member(node.name)}${args(node)}`,
  call: (node) => `${node.callee.kind === 'name' ? node.callee.name : `{${show(node.callee)}}`}${args(node)}`,
  new: (node) => `(new ${show(node.class)}${args(node)})`,
  closure: (node) =>
    `(${node.isStatic ? 'static ' : ''}${node.isArrow ? `fn ${show(node.fn.body[0].value)}` : 'function'})`,
  assign: (node) => `(${show(node.target)} =${node.byRef ? '&' : ''} ${show(node.value)})`,
  'compound-assign': (node) => `(${show(node.target)} ${node.operator}= ${show(node.value)})`,
  increment: (node) =>
    node.prefix ? `(${node.operator}${show(node.target)})` : `(${show(node.target)}${node.operator})`,
  binary: (node) => `(${show(node.left)} ${node.operator} ${show(node.right)})`,
  unary: (node) => `(${node.operator}${show(node.operand)})`,
  cast: (node) => `(${node.to} ${show(node.operand)})`,
  ternary: (node) => `(${show(node.test)} ? ${show(node.then)} : ${show(node.else)})`,
  instanceof: (node) => `(${show(node.value)} instanceof ${show(node.class)})`,
  match: (node) =>
    `(match ${show(node.subject)} ${node.arms.map((arm) => `${list(arm.tests ?? [])}=>${show(arm.value)}`)})`,
};

export function show(node) {
  if (!node) return '';
  if (node.kind !== undefined) {
    return PRINTERS[node.kind]?.(node) ?? `(${node.kind} ${list([node.key, node.value, node.with].filter(Boolean))})`;
  }
  const label = node.name ? `${node.name.name}: ` : node.key ? `${show(node.key)} => ` : '';
  return `${label}${node.spread ? '...' : ''}${node.byRef ? '&' : ''}${show(node.value)}`;
}
