// Reports names that are declared twice, or that PHP reserves.
import type { IssueName } from '../../issues/catalogue.js';
import type { ClassDecl, FunctionDecl, Identifier, PhpFile } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { topLevelDeclarations } from '../../symbols/codebase.js';
import type { FileCheck } from '../file-check.js';

const RESERVED_NAMES =
  /(?:^|\\)(int|float|bool|string|true|false|null|void|never|iterable|object|mixed|self|static|parent)$/i;

const topLevels = new WeakMap<PhpFile, ReadonlySet<ClassDecl | FunctionDecl>>();

/** A declaration under an `if` is one of several alternatives, and clashes with nothing. */
function isUnconditional(decl: ClassDecl | FunctionDecl, file: PhpFile): boolean {
  const found = topLevels.get(file) ?? topLevelDeclarations(file.statements);
  topLevels.set(file, found);
  return found.has(decl);
}

/** A fallback for one of PHP's own symbols never runs in a version that has the symbol. */
export function isUnusedPolyfill({ codebase, file }: FileCheck, decl: ClassDecl | FunctionDecl): boolean {
  return !isUnconditional(decl, file) && codebase.isBuiltin(decl.kind, decl.name.name);
}

/** Whether a condition chooses between this declaration of a class and another. */
export function isOneOfSeveral({ codebase, file }: FileCheck, { decl, name }: ClassSymbol): boolean {
  if (decl.isAnonymous || isUnconditional(decl, file)) return false;
  return (
    codebase.findClass(name)?.decl !== decl || file.classes.some((other) => other !== decl && other.name.name === name)
  );
}

export function checkFunctionName(check: FileCheck, decl: FunctionDecl): void {
  const { name } = decl.name;
  const { codebase, file } = check;
  if (!isUnconditional(decl, file)) return;
  const first = file.functions.find(
    (each) => each.name.name.toLowerCase() === name.toLowerCase() && isUnconditional(each, file),
  );
  if (first !== decl) check.report('DuplicateFunction', decl.name, `Function ${name} is already declared in this file`);
  else if (codebase.isBuiltin('function', name))
    check.report('DuplicateFunction', decl.name, `PHP itself declares a function ${name}`);
}

export function checkClassNames(check: FileCheck, symbol: ClassSymbol): void {
  const { decl } = symbol;
  const first = decl.isAnonymous ? symbol : check.codebase.findClass(symbol.name);
  if (first && first.decl !== decl && first.scope.role === 'project' && isUnconditional(decl, check.file)) {
    check.report('DuplicateClass', decl.name, `${symbol.name} is already declared`, { symbol: symbol.name });
  }
  const reserved = decl.isAnonymous ? undefined : RESERVED_NAMES.exec(symbol.name)?.[1];
  if (reserved) check.report('ReservedWord', decl.name, `${reserved} is reserved, and cannot name a class`);
  const promoted = decl.methods.flatMap((method) => method.params.filter((param) => param.promotion));
  reportRepeats(check, 'DuplicateMethod', 'Method ', decl.methods, (name) => name.toLowerCase());
  reportRepeats(check, 'DuplicateProperty', 'Property $', [...decl.properties, ...promoted]);
  reportRepeats(check, 'DuplicateEnumCase', 'Case ', decl.cases);
  const cases = new Map(decl.cases.map((each) => [each.name.name, each]));
  reportRepeats(check, 'DuplicateConstant', 'Constant ', [...cases.values(), ...decl.constants]);
}

export function reportRepeats(
  check: FileCheck,
  issue: IssueName,
  prefix: string,
  decls: readonly { name: Identifier }[],
  keyOf = (name: string): string => name,
): void {
  if (decls.length < 2) return;
  const seen = new Set<string>();
  for (const { name } of decls) {
    if (seen.has(keyOf(name.name))) check.report(issue, name, `${prefix}${name.name} is declared twice`);
    seen.add(keyOf(name.name));
  }
}
