// Prints a type's syntax tree with every grouping made visible. The result parses to the same tree.
import type { TemplateNode, TypeNode } from '../../../src/parser/docblock/ast.js';

const list = <T>(items: readonly T[], print: (item: T) => string) => items.map(print).join(', ');
const after = (prefix: string, type?: TypeNode) => (type ? prefix + show(type) : '');
const quote = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

export function showTemplate(node: TemplateNode): string {
  return node.name + after(' of ', node.bound) + after(' super ', node.lowerBound) + after(' = ', node.default);
}

export function show(node: TypeNode | undefined): string {
  switch (node?.kind) {
    case undefined:
      return 'nothing';
    case 'name':
      return node.name;
    case 'variable':
      return `$${node.name}`;
    case 'int':
      return String(node.value);
    case 'float':
      return `float(${node.value})`;
    case 'string':
      return quote(node.value);
    case 'constant':
      return node.class ? `${node.class}::${node.name}` : node.name;
    case 'union':
      return `(${node.members.map(show).join('|')})`;
    case 'intersection':
      return `(${node.members.map(show).join('&')})`;
    case 'array-of':
      return `${show(node.element)}[]`;
    case 'offset':
      return `${show(node.target)}[${show(node.index)}]`;
    case 'conditional': {
      const condition = `${show(node.subject)} is ${node.negated ? 'not ' : ''}${show(node.target)}`;
      return `(${condition} ? ${show(node.then)} : ${show(node.else)})`;
    }
    case 'generic':
      return `${node.name}<${list(node.args, (arg) => {
        if (node.binds && arg === node.args[0]) return showTemplate(node.binds);
        if (arg.variance === 'bivariant') return '*';
        return (arg.variance ? `${arg.variance} ` : '') + show(arg.type) + after(': ', arg.limit);
      })}>`;
    case 'shape': {
      const fields = node.fields.map(({ key, optional, type }) => {
        const name = typeof key === 'string' ? quote(key) : typeof key === 'object' ? show(key) : key;
        return (name === undefined ? '' : `${name}${optional ? '?' : ''}: `) + show(type);
      });
      if (node.rest) fields.push(node.rest.length > 0 ? `...<${list(node.rest, show)}>` : '...');
      return `${node.name}{${fields.join(', ')}}`;
    }
    case 'callable': {
      const templates = node.templates.length > 0 ? `<${list(node.templates, showTemplate)}>` : '';
      const params = list(node.params, ({ type, byRef, variadic, name, optional }) =>
        [show(type), byRef && '&', variadic && '...', name && ` $${name}`, optional && '='].filter(Boolean).join(''),
      );
      return `(${node.name}${templates}(${params})${after(': ', node.returns)})`;
    }
  }
}
