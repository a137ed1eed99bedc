// A stub adds to its class: what it declares takes the place of the class's own, and the rest of the class stays.

import type { Docblock, TypeNode } from '../../parser/docblock/ast.js';
import type { ClassDecl } from '../../parser/php/ast.js';
import { fallbackOf } from '../../types/ancestry.js';
import type { ClassSymbol } from '../class-symbol.js';
import type { TypeScope } from '../resolve/scope.js';

/** The stub's declaration, with the supertypes, cases and attributes that it leaves out. Its modifiers stand. */
export function withStubbedParts(stub: ClassDecl, real: ClassDecl): ClassDecl {
  const merged = <T>(ours: readonly T[], theirs: readonly T[], nameOf: (item: T) => string): T[] => [
    ...ours,
    ...theirs.filter((item) => !ours.some((own) => nameOf(own) === nameOf(item))),
  ];
  return {
    ...stub,
    parent: stub.parent ?? real.parent,
    interfaces: merged(stub.interfaces, real.interfaces, ({ name }) => name.toLowerCase()),
    backingType: stub.backingType ?? real.backingType,
    cases: merged(stub.cases, real.cases, ({ name }) => name.name),
    attributes: [...stub.attributes, ...real.attributes],
  };
}

/** The stub's docblock, with the class's flags, and with those of its tags that the stub leaves out. */
export function withStubbedTags(stub: Docblock, real: Docblock): Docblock {
  const either = <T>(ours: readonly T[], theirs: readonly T[]): readonly T[] => (ours.length > 0 ? ours : theirs);
  return {
    ...stub,
    templates: either(stub.templates, real.templates),
    requireExtends: either(stub.requireExtends, real.requireExtends),
    requireImplements: either(stub.requireImplements, real.requireImplements),
    internalTo: either(stub.internalTo, real.internalTo),
    yields: stub.yields ?? real.yields,
    flags: new Set([...stub.flags, ...real.flags]),
  };
}

/** The declaration in whose docblock a type of `symbol.doc` is written, with its scope. */
export function declarationWith(symbol: ClassSymbol, node: TypeNode): [ClassSymbol, TypeScope] {
  const holds = ({ yields, requireExtends, requireImplements }: Docblock): boolean =>
    [yields, ...requireExtends, ...requireImplements].includes(node);
  return declarationsOf(symbol).findLast(([{ doc }]) => holds(doc)) ?? [symbol, symbol.scope];
}

/**
 * A class and the declarations that it is a stub for, each with its scope, which is derived from `scope`.
 * A template of the real class means the stub's of the same name, or else the one at the same position.
 */
export function declarationsOf(symbol: ClassSymbol, scope = symbol.scope): [ClassSymbol, TypeScope][] {
  const { stubbed } = symbol;
  if (!stubbed) return [[symbol, scope]];
  const templates = new Map(
    stubbed.templates.map((decl, index) => {
      const own = symbol.templates.find(({ name }) => name === decl.name) ?? symbol.templates[index];
      return [decl.name, (own && scope.templates.get(own.name)) ?? fallbackOf(scope.codebase, decl, stubbed.templates)];
    }),
  );
  const { file, role } = stubbed.scope;
  return [[symbol, scope], ...declarationsOf(stubbed, { ...scope, file, role, templates })];
}
