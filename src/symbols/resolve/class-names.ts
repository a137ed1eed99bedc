// From a class name in a type to the class, for native types and docblocks alike.
import type { Name, PhpFile, Span } from '../../parser/php/ast.js';
import type { ClassType, Type, Variance } from '../../types/model.js';
import { classType, CLOSURE } from '../../types/objects.js';
import { ERROR, MIXED } from '../../types/scalars.js';
import { eraseTemplates, substitute } from '../../types/substitute.js';
import type { ClassSymbol } from '../class-symbol.js';
import type { Codebase } from '../codebase.js';
import type { FunctionSymbol } from '../function-symbol.js';
import type { TypeScope } from './scope.js';

/** With one argument, these take it for the value, not the key. */
export const VALUE_FIRST = new Set(['Traversable', 'Iterator', 'IteratorAggregate', 'Generator']);

export interface ClassReference {
  /** A full name, or `self`, `static` or `parent`. */
  readonly name: string;
  readonly at: Span;
  readonly inDocblock: boolean;
  readonly args?: readonly Type[];
  readonly variances?: readonly (Variance | undefined)[];
  readonly limits?: readonly (Type | undefined)[];
}

export function isRelativeName(name: string): boolean {
  return name === 'self' || name === 'static' || name === 'parent';
}

/** Whether the file declares a class that the name would hide. Hiding a class of another file is no fault. */
export function declaresClass(file: PhpFile, namespace: string, name: string): boolean {
  const full = namespace ? `${namespace}\\${name}` : name;
  return file.classes.some((decl) => decl.name.name === full && decl.flavor !== 'trait');
}

export function findNamedClass(scope: TypeScope, name: string): ClassSymbol | undefined {
  if (name === 'parent') return scope.self?.parent;
  return isRelativeName(name) ? scope.self : scope.codebase.findClass(name);
}

/** The function of the current namespace, or else the global one. */
export function findCalledFunction(codebase: Codebase, { name, fallback }: Name): FunctionSymbol | undefined {
  return codebase.findFunction(name) ?? (fallback === undefined ? undefined : codebase.findFunction(fallback));
}

export function resolveClass(scope: TypeScope, reference: ClassReference): Type {
  const { name, at, inDocblock, args = [] } = reference;
  const symbol = findNamedClass(scope, name);
  if (!symbol) return reportMissing(scope, reference);
  if (symbol.name === 'Closure') {
    if (args.length > 0)
      scope.notes?.fault('TooManyTemplateParams', at, 'Closure takes a signature, as in Closure(int): void');
    return CLOSURE;
  }
  if (name === 'static' && args.length === 0) return symbol.thisType;
  const type = withArguments(scope, symbol, reference);
  if (!isRelativeName(name) || args.length > 0) {
    scope.notes?.mentions.push({ start: at.start, end: at.end, type, written: name, given: args.length, inDocblock });
  }
  return type;
}

function reportMissing(scope: TypeScope, { name, at, inDocblock, args }: ClassReference): Type {
  const issue = inDocblock ? 'UndefinedDocblockClass' : 'UndefinedClass';
  if (!isRelativeName(name)) {
    scope.notes?.fault(issue, at, `Class, interface or enum ${name} does not exist`, name);
    return classType(name, args);
  }
  if (!scope.self) scope.notes?.fault(issue, at, `${name} names no class here, outside of one`, name);
  else if (!scope.self.decl.parent && scope.self.flavor !== 'trait')
    scope.notes?.fault('InvalidParent', at, `${scope.self.displayName} has no parent`);
  return ERROR;
}

/** Completes the arguments from the templates' defaults. One without a default is left unknown. */
export function withArguments(scope: TypeScope, symbol: ClassSymbol, reference: ClassReference): ClassType {
  const { templates } = symbol;
  const isStatic = reference.name === 'static';
  let args = [...(reference.args ?? [])];
  let variances = [...(reference.variances ?? [])];
  if (args.length === 0 && !(symbol.hasTemplateDefaults && reference.inDocblock)) return classType(symbol.name);
  if (args.length === 1 && VALUE_FIRST.has(symbol.name))
    [args, variances] = [
      [MIXED, ...args],
      [undefined, ...variances],
    ];
  else if (args.length === 1 && isKeyedCollection(symbol))
    [args, variances] = [
      [templates[0]?.default ?? templates[0]?.bound ?? MIXED, ...args],
      ['unspecified', ...variances],
    ];
  for (const decl of templates.slice(args.length)) {
    const types = new Map(args.map((arg, index) => [templates[index] ?? decl, arg]));
    variances[args.length] = decl.default || VALUE_FIRST.has(symbol.name) ? undefined : 'unspecified';
    args.push(
      eraseTemplates(scope.codebase, substitute(scope.codebase, decl.default ?? decl.bound, { types }), templates),
    );
  }
  args = args.map((arg, index) => {
    const decl = templates[index];
    return decl && reference.variances?.[index] === 'bivariant'
      ? eraseTemplates(scope.codebase, decl.bound, templates)
      : arg;
  });
  // A declared `Queue<1: int>` means `Queue<int>`, because an object that was passed on can no longer widen.
  args = args.map((arg, index) => reference.limits?.[index] ?? arg);
  return classType(symbol.name, templates.length > 0 ? args.slice(0, templates.length) : args, { variances, isStatic });
}

/** `Collection<Song>` names the values, if the class's two templates are an array key and a value. */
export function isKeyedCollection(symbol: ClassSymbol): boolean {
  const [key, value, third] = symbol.doc.templates;
  const isKey = key?.bound?.kind === 'name' && key.bound.name === 'array-key';
  return isKey && value !== undefined && !value.default && !third;
}
