// Checks a class's own docblock, except the tags that give its supertypes their arguments.
import type { TypeNode } from '../../parser/docblock/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { overlaps } from '../../types/intersect.js';
import type { ClassFlavor, Type } from '../../types/model.js';
import { OBJECT } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { isError } from '../../types/scalars.js';
import { membersOf, someMember } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';
import { reportDocblockFaults, reportNotes } from './notes.js';

export function checkClassDocblock(check: FileCheck, symbol: ClassSymbol): void {
  const { doc, scope } = symbol;
  if (!symbol.decl.doc || !scope.notes) return;
  reportDocblockFaults(check, doc);
  // Resolve the lazy types now, so that their faults are in the notes.
  for (const method of symbol.magic.methods.values()) void method.signature;
  symbol.resolve(doc.yields);
  // The class's own mixins are the last ones, after those of its traits.
  const mixins = symbol.magic.mixins.slice(symbol.magic.mixins.length - doc.mixins.length);
  doc.mixins.forEach((node, index) => requireObjects(check, '@mixin', node, mixins[index]));
  for (const node of doc.requireExtends) checkRequirement(check, symbol, '@require-extends', node, 'class');
  for (const node of doc.requireImplements) checkRequirement(check, symbol, '@require-implements', node, 'interface');
  if (doc.inheritors) checkInheritors(check, symbol, doc.inheritors);
  for (const notes of symbol.aliases.allNotes()) reportNotes(check, notes, scope);
  reportNotes(check, scope.notes, scope, [...doc.extends, ...doc.implements]);
}

export function requireObjects(check: FileCheck, tag: string, node: TypeNode, type: Type | undefined): void {
  if (type && someMember(type, (atom) => !overlaps(check.codebase, atom, OBJECT)))
    check.report('InvalidDocblock', node, `${tag} needs a class, not ${printType(type)}`);
}

function checkRequirement(
  check: FileCheck,
  symbol: ClassSymbol,
  tag: string,
  node: TypeNode,
  wanted: ClassFlavor,
): void {
  const type = symbol.resolve(node);
  if (symbol.flavor !== 'trait' && symbol.flavor !== 'interface')
    return check.report('InvalidDocblock', node, `${tag} has an effect only on a trait or an interface`);
  if (!type || isError(type)) return;
  requireObjects(check, tag, node, type);
  for (const atom of membersOf(type)) {
    const named = atom.kind === 'class' ? check.codebase.findClass(atom.name) : undefined;
    // A trait is skipped, because its use as a type is already reported.
    if (named && named.flavor !== wanted && named.flavor !== 'trait')
      check.report(
        'InvalidDocblock',
        node,
        `${tag} needs ${wanted === 'class' ? 'a' : 'an'} ${wanted}, not ${named.displayName}`,
      );
  }
}

function checkInheritors(check: FileCheck, symbol: ClassSymbol, node: TypeNode): void {
  if (symbol.flavor === 'enum') check.report('InvalidDocblock', node, 'Nothing can inherit from an enum');
  else requireObjects(check, 'A list of inheritors', node, symbol.inheritors);
}
