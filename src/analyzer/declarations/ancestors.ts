// Checks what a class extends, implements and uses: that it exists, is of the right kind, and allows this class.
import type { IssueName } from '../../issues/catalogue.js';
import type { Name } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { asClass } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { someMember } from '../../types/union.js';
import { namespaceAt } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { checkSpelling } from './notes.js';
import { checkDeprecation, checkUsage } from './usage.js';

type Role = 'class' | 'interface' | 'trait';

const WRONG_KIND: Record<Role, IssueName> = {
  class: 'UndefinedClass',
  interface: 'UndefinedInterface',
  trait: 'UndefinedTrait',
};

export function checkAncestors(check: FileCheck, symbol: ClassSymbol): void {
  const { decl } = symbol;
  if (symbol.isCircular)
    check.report('CircularReference', decl.parent ?? decl.name, `${symbol.displayName} inherits from itself`);
  const parent = decl.parent && findAncestor(check, symbol, decl.parent, 'class');
  if (parent && decl.parent) checkParent(check, symbol, parent, decl.parent);
  for (const name of decl.interfaces) findAncestor(check, symbol, name, 'interface');
  for (const name of decl.traitUses.flatMap((use) => use.traits)) {
    const trait = findAncestor(check, symbol, name, 'trait');
    if (trait === symbol || trait?.traits.has(symbol))
      check.report('CircularReference', name, `${symbol.displayName} uses itself`);
    if (trait && symbol.isImmutable && !trait.isImmutable && hasState(trait))
      reportMutableDependency(check, symbol, trait, name);
    if (trait) for (const source of [trait, ...trait.traits.keys()]) checkRequirements(check, symbol, source, name);
  }
  for (const supertype of symbol.supertypes) checkSupertype(check, symbol, supertype);
  if (symbol.flavor !== 'interface' && !symbol.isIncomplete) checkEngineInterfaces(check, symbol);
}

function findAncestor(check: FileCheck, symbol: ClassSymbol, name: Name, role: Role): ClassSymbol | undefined {
  const found = check.codebase.findClass(name.name);
  const details = { symbol: name.name };
  if (!found) {
    if (check.existingAt(name).includes(name.name.toLowerCase())) return undefined;
    check.report(
      role === 'trait' ? 'UndefinedTrait' : 'UndefinedClass',
      name,
      `The ${role} ${name.name} does not exist`,
      details,
    );
    return undefined;
  }
  if (found.flavor !== role && !(role === 'class' && found.flavor === 'enum')) {
    check.report(
      WRONG_KIND[role],
      name,
      `${found.displayName} is not ${role === 'interface' ? 'an' : 'a'} ${role}`,
      details,
    );
    return undefined;
  }
  checkSpelling(check, name, name.name, found);
  // An interface may extend a deprecated one, because that is the usual way to rename it.
  if (role !== 'class' && symbol.flavor !== 'interface')
    checkDeprecation(check, symbol.scope, role === 'interface' ? symbol.decl.name : name, found);
  return found;
}

function checkParent(check: FileCheck, symbol: ClassSymbol, parent: ClassSymbol, at: Name): void {
  const { decl, displayName } = symbol;
  checkUsage(check, symbol.scope, namespaceAt(check.file.statements, decl.start), at, parent);
  if (parent.isFinal) {
    check.report('InvalidExtendClass', at, `${displayName} cannot extend ${parent.displayName}, which is final`, {
      symbol: parent.name,
    });
  } else if (parent.decl.isReadonly !== decl.isReadonly) {
    check.report(
      'InvalidExtendClass',
      at,
      `${displayName} and its parent ${parent.displayName} must both be readonly, or neither`,
    );
  }
  if (symbol.isImmutable && !parent.isImmutable && !parent.isBuiltin)
    reportMutableDependency(check, symbol, parent, at);
}

/** A trait's methods do not count, since they are checked as members of the immutable class. */
function hasState(trait: ClassSymbol): boolean {
  return [...trait.properties.values()].some(({ isStatic }) => !isStatic);
}

function reportMutableDependency(check: FileCheck, symbol: ClassSymbol, dependency: ClassSymbol, at: Name): void {
  check.report('MutableDependency', at, `${symbol.displayName} is immutable, but ${dependency.displayName} is not`);
}

function checkSupertype(check: FileCheck, symbol: ClassSymbol, supertype: ClassSymbol): void {
  const { decl, displayName } = symbol;
  const at = [decl.parent, ...decl.interfaces].find((name) => name?.name === supertype.name) ?? decl.name;
  const { inheritors } = supertype;
  if (inheritors && !someMember(inheritors, (atom) => symbol.isA(asClass(atom)?.name ?? ''))) {
    check.report(
      'InheritorViolation',
      decl.name,
      `Only ${printType(inheritors)} may inherit from ${supertype.displayName}`,
    );
  }
  const limitsMutation = (each: ClassSymbol): boolean =>
    each.isImmutable || each.doc.flags.has('external-mutation-free');
  if (limitsMutation(supertype) && !supertype.isBuiltin && !limitsMutation(symbol) && symbol.flavor === 'class') {
    check.report(
      'MissingImmutableAnnotation',
      at,
      `${supertype.displayName} is immutable, so ${displayName} must be marked so too`,
    );
  }
  if (supertype.flavor === 'interface')
    for (const source of supertype.selfAndAncestors()) checkRequirements(check, symbol, source, at);
}

/** `@require-extends` and `@require-implements` on a trait or an interface. */
function checkRequirements(check: FileCheck, symbol: ClassSymbol, source: ClassSymbol, at: Name): void {
  if (symbol.isIncomplete || symbol.flavor === 'interface') return;
  const demands = [
    ['ExtensionRequirementViolation', 'extend', source.doc.requireExtends],
    ['ImplementationRequirementViolation', 'implement', source.doc.requireImplements],
  ] as const;
  for (const [issue, verb, nodes] of demands) {
    for (const node of nodes) {
      const wanted = source.resolve(node);
      const isMet = !wanted || someMember(wanted, (atom) => atom.kind !== 'class' || symbol.isA(atom.name));
      if (!isMet)
        check.report(issue, at, `${source.displayName} requires ${symbol.displayName} to ${verb} ${printType(wanted)}`);
    }
  }
}

/** The interfaces that PHP lets a class implement only in certain ways. */
function checkEngineInterfaces(check: FileCheck, symbol: ClassSymbol): void {
  const { decl, displayName } = symbol;
  const [isIterator, isAggregate] = [symbol.isA('Iterator'), symbol.isA('IteratorAggregate')];
  if (isIterator && isAggregate) {
    check.report(
      'InvalidTraversableImplementation',
      decl.name,
      `${displayName} cannot implement both Iterator and IteratorAggregate`,
    );
  } else if (
    symbol.isA('Traversable') &&
    !isIterator &&
    !isAggregate &&
    !decl.isAbstract &&
    !symbol.parent?.isBuiltin
  ) {
    check.report(
      'InvalidTraversableImplementation',
      decl.name,
      `${displayName} must implement Iterator or IteratorAggregate`,
    );
  }
  if (symbol.isA('Throwable') && !symbol.isA('Exception') && !symbol.isA('Error')) {
    check.report(
      'InvalidInterfaceImplementation',
      decl.name,
      `${displayName} must extend Exception or Error to be Throwable`,
    );
  }
  if (symbol.flavor === 'enum' ? symbol.isA('BackedEnum') && !decl.backingType : symbol.isA('UnitEnum')) {
    const kind = symbol.isA('BackedEnum') ? 'a backed enum' : 'an enum';
    check.report(
      'InvalidInterfaceImplementation',
      decl.name,
      `${displayName} implements an interface that only ${kind} can`,
    );
  }
}
