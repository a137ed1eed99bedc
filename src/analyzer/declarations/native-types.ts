// Checks the keywords of a native type in the version being checked, and a docblock type against the native one.
import type { IssueName } from '../../issues/catalogue.js';
import type { NativeType } from '../../parser/php/ast.js';
import { withoutArguments } from '../../symbols/declared-type.js';
import type { WrittenType } from '../../symbols/function-symbol.js';
import type { TypeScope } from '../../symbols/resolve/scope.js';
import { Fit } from '../../types/compare/fit.js';
import { fitOf } from '../../types/compare/subtype.js';
import { isSameType } from '../../types/identity.js';
import type { Atom, Type } from '../../types/model.js';
import { classType, isObject } from '../../types/objects.js';
import { printPair } from '../../types/print.js';
import { NEVER, NULL } from '../../types/scalars.js';
import { boundOf, isSymbolic } from '../../types/templates.js';
import { filterMembers, mapMembers, someMember, union } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';

type TypeSite = 'parameter' | 'return' | 'property' | 'constant';

const FORBIDDEN: Record<TypeSite, readonly string[]> = {
  parameter: ['void', 'never'],
  return: [],
  property: ['void', 'never'],
  constant: ['void', 'never', 'callable'],
};

export function checkNativeType(check: FileCheck, node: NativeType | undefined, position: TypeSite): void {
  if (!node) return;
  const { phpVersion } = check.codebase;
  if ('members' in node) {
    for (const member of node.members) checkNativeType(check, member, position);
  } else if (node.kind === 'keyword') {
    if (node.name === 'never' && phpVersion < 80100)
      check.report('ReservedWord', node, 'never is a native type only from PHP 8.1');
    if (node.name === 'mixed' && phpVersion < 80000)
      check.report('ReservedWord', node, 'mixed is a native type only from PHP 8.0');
    if (FORBIDDEN[position].includes(node.name))
      check.report('ReservedWord', node, `A ${position} cannot have the type ${node.name}`);
  }
}

/** Reports a docblock type that allows what the native type rejects. */
export function checkRefinement(
  check: FileCheck,
  issue: IssueName,
  what: string,
  written: WrittenType,
  where: TypeScope,
): void {
  const { native, documented, node } = written;
  if (!native || !documented || !node) return;
  // In a trait, `self` is some class that we do not know.
  const namesTrait = (type: Type): boolean =>
    someMember(type, (atom) => atom.kind === 'class' && atom.name === where.self?.name);
  if (
    where.self?.flavor === 'trait' &&
    (namesTrait(native) || (namesTrait(documented) && someMember(native, isObject)))
  )
    return;
  const limit = atRunTime(withoutArguments(native));
  // `@return void` fits only these native results. With any other, PHP requires a value.
  const deniesValue = documented.kind === 'void' && !['void', 'never', 'mixed', 'null'].includes(native.kind);
  if (!deniesValue && !someMember(atRunTime(documented), (atom) => !isAllowed(check, atom, limit))) return;
  const [says, declared] = printPair(documented, native);
  check.report(
    issue,
    node,
    `The docblock gives ${what} the type ${says}, which the native type ${declared} does not allow`,
  );
}

function isAllowed({ codebase }: FileCheck, atom: Atom, native: Type): boolean {
  // An array is allowed under `Traversable`, because `Traversable|int[]` is an old way to give the type of its values.
  const takesArray = native.kind === 'callable' || (native.kind === 'class' && native.name === 'Traversable');
  const isLoose = (takesArray && atom.kind === 'array') || (native.kind === 'array' && atom.kind === 'iterable');
  return isLoose || fitOf(codebase, atom, native) <= Fit.MixedCoercion;
}

/** The type as PHP sees it at run time: without conditions, templates, `static` or `void`. */
export function atRunTime(type: Type): Type {
  return mapMembers(type, (atom) => {
    if (atom.kind === 'computed' && atom.operator === 'conditional') {
      const [subject = NEVER, target = NEVER, then = NEVER, otherwise = NEVER] = atom.operands;
      // The subject counts as the target in the first branch, and is left out of the second.
      const branches = [mapMembers(then, (part) => (isSameType(part, subject) ? target : part)), otherwise];
      return union(branches.map((branch) => atRunTime(filterMembers(branch, (part) => !isSameType(part, subject)))));
    }
    if (isSymbolic(atom)) return atRunTime(boundOf(atom));
    return atom.kind === 'void' ? NULL : atom.kind === 'class' && atom.isStatic ? classType(atom.name) : atom;
  });
}
