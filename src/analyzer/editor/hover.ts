// Describes what lies at one offset of a file: a value by its type, and a call by its solved signature.
import type { ExprOf, Span } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { substitute } from '../../types/substitute.js';
import { union } from '../../types/union.js';
import type { CallSite } from '../calls/resolve.js';
import { type Node, recordTypes, type RecordedType, type EditorFile } from './type-recorder.js';
import { signatureText } from './signature-text.js';

export interface Hover extends Span {
  readonly text: string;
}

export function hoverAt(subject: EditorFile, offset: number): Hover | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const { kept } = recordTypes(subject, offset, holds);
  const [innermost] = kept.map(({ node }) => node).sort((a, b) => a.end - a.start - (b.end - b.start));
  if (!innermost) return describeDeclaration(subject, holds);
  // The name after `new` stands for the constructor's call.
  const node = kept.find((each) => each.node.kind === 'new' && each.node.class === innermost)?.node ?? innermost;
  if (node.kind === 'closure' && offset >= node.start + closureKeywords(node).length) return undefined;
  const recordedTypes = kept.filter((each) => each.node === node);
  const { start, end } = 'name' in node && typeof node.name === 'object' && holds(node.name) ? node.name : innermost;
  return { start, end, text: describeCalls(recordedTypes) || describeValue(node, recordedTypes) };
}

/** A closure has a hover only on these keywords. */
function closureKeywords({ isStatic, isArrow }: ExprOf<'closure'>): string {
  return `${isStatic ? 'static ' : ''}${isArrow ? 'fn' : 'function'}`;
}

function describeValue(node: Node, recordedTypes: readonly RecordedType[]): string {
  const type = printType(union(recordedTypes.filter(({ call }) => !call).map((each) => each.type)));
  if (node.kind === 'variable' || node.kind === 'identifier') return `${type} $${node.name}`;
  const isProperty = node.kind === 'property' || node.kind === 'static-property';
  return isProperty && node.name.kind === 'identifier' ? `${type} $${node.name.name}` : type;
}

/** A line for each method that the call may reach. */
function describeCalls(recordedTypes: readonly RecordedType[]): string {
  const lines = recordedTypes.flatMap(({ ctx, node, type, call }) => {
    if (!call || !isWritten(node, call.site)) return [];
    const {
      site: { name, signature },
      solution,
    } = call;
    const params = signature.params.map((param) => ({ ...param, type: substitute(ctx.h, param.type, solution) }));
    return signatureText(name, { ...signature, templates: [], params, returns: type });
  });
  return [...new Set(lines)].join('\n');
}

/** Whether the call is the one in the source. Implicit calls, such as `__toString`, are recorded at the same node. */
function isWritten(node: Node, { name }: CallSite): boolean {
  const isNamed = (written: string): boolean => lastWord(name) === lastWord(written);
  if (node.kind === 'new') return isNamed('__construct');
  if (node.kind === 'call')
    return node.callee.kind === 'name' ? isNamed(node.callee.name) : !name.includes('::') || isNamed('__invoke');
  return (
    (node.kind === 'method-call' || node.kind === 'static-call') &&
    node.name.kind === 'identifier' &&
    isNamed(node.name.name)
  );
}

function lastWord(name: string): string {
  return name.replace(/^.*[\\:]/, '').toLowerCase();
}

/** Describes the name in a declaration, for which the check of a body records no type. */
function describeDeclaration({ codebase, tree }: EditorFile, holds: (span: Span) => boolean): Hover | undefined {
  const classes = tree.classes.filter(holds).map((decl) => codebase.classOf(decl, codebase.scopeOf(tree)));
  const typed = (type: Type, name: string): string => `${printType(type)} $${name}`;
  const routines = [
    ...tree.functions.map((decl) => [decl.name, codebase.functionOf(decl, tree)] as const),
    ...classes.flatMap(({ decl, methods }) =>
      [...methods.values()]
        .filter((method) => decl.methods.includes(method.decl))
        .map((method) => [method.decl.name, method] as const),
    ),
  ];
  const described = [
    ...routines
      .filter(([, { decl }]) => holds(decl))
      .flatMap(([name, { displayName, decl, signature }]) => [
        { ...name, text: signatureText(displayName, signature) },
        ...decl.params.flatMap(({ name: at }, position) => {
          const param = signature.params[position];
          return param ? { ...at, text: typed(param.type, param.name) } : [];
        }),
      ]),
    ...classes
      .flatMap(({ decl, properties }) =>
        [...properties.values()].filter((property) => decl.properties.includes(property.decl)),
      )
      .map(({ decl, type, name }) => ({ ...decl.name, text: typed(type, name) })),
  ].find(holds);
  return described && { start: described.start, end: described.end, text: described.text };
}
