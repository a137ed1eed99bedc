// Every symbol that a run can see. Files are added first; dependencies and PHP's own library load when named.
import type { ClassDecl, FunctionDecl, PhpFile, Stmt, Visibility } from '../parser/php/ast.js';
import type { Hierarchy } from '../types/hierarchy.js';
import type { Atom, CallableType, ClassType, Field, Key, Type } from '../types/model.js';
import { union } from '../types/union.js';
import { findCallable } from './callables.js';
import { ClassSymbol } from './class-symbol.js';
import { ConstantSymbol } from './constant-symbol.js';
import { FunctionSymbol } from './function-symbol.js';
import { propertyTypeOn } from './receivers.js';
import { fileAliases, type AliasTable } from './resolve/aliases.js';
import { NO_TEMPLATES, type FileRole, type TypeScope } from './resolve/scope.js';
import type { CodebaseOptions, SymbolKind } from './sources.js';
import { SymbolTable } from './symbol-table.js';

export class Codebase implements Hierarchy {
  readonly phpVersion: number;
  private readonly scopes = new Map<PhpFile, TypeScope>();
  private readonly classSymbols = new Map<ClassDecl, ClassSymbol>();
  private readonly functionSymbols = new Map<FunctionDecl, FunctionSymbol>();
  private readonly classAliases = new Map<string, string>();
  private readonly traitUsers = new Map<string, [ClassDecl, PhpFile][]>();
  private readonly aliasTables = new Map<PhpFile, readonly AliasTable[]>();
  private readonly classes: SymbolTable<ClassSymbol>;
  private readonly functions: SymbolTable<FunctionSymbol>;
  private readonly constants: SymbolTable<ConstantSymbol>;

  constructor(private readonly options: CodebaseOptions) {
    this.phpVersion = options.phpVersion;
    const lower = (name: string): string => name.toLowerCase();
    this.classes = new SymbolTable(lower, (name, role) => this.load('class', name, role));
    this.functions = new SymbolTable(lower, (name, role) => this.load('function', name, role));
    // Only the namespace of a constant ignores case.
    this.constants = new SymbolTable((name) => name.replace(/^.*\\/, lower), (name, role) => this.load('constant', name, role));
  }

  add(file: PhpFile, role: FileRole): void {
    if (this.scopes.has(file)) return;
    const scope: TypeScope = { codebase: this, file, role, templates: NO_TEMPLATES };
    this.scopes.set(file, scope);
    const unconditional = topLevelDeclarations(file.statements);
    for (const decl of file.classes) {
      this.classes.declare(decl.name.name, role, unconditional.has(decl), () => this.classOf(decl, scope));
      if (role === 'project') for (const use of decl.traitUses) for (const trait of use.traits) this.addTraitUser(trait.name, decl, file);
    }
    for (const decl of file.functions) this.functions.declare(decl.name.name, role, unconditional.has(decl), () => this.functionOf(decl, file));
    for (const decl of file.constants) this.constants.declare(decl.name.name, role, false, () => new ConstantSymbol(decl, scope));
    for (const { original, alias } of file.classAliases) this.classAliases.set(alias.toLowerCase(), original);
  }

  scopeOf(file: PhpFile): TypeScope {
    const scope = this.scopes.get(file);
    if (!scope) throw new Error(`${file.path} was not added to the codebase`);
    return scope;
  }

  /** The symbol of one declaration, which `findClass` does not give when the name is declared twice. */
  classOf(decl: ClassDecl, outer: TypeScope): ClassSymbol {
    let symbol = this.classSymbols.get(decl);
    if (!symbol) this.classSymbols.set(decl, (symbol = new ClassSymbol(decl, outer)));
    return symbol;
  }

  functionOf(decl: FunctionDecl, file: PhpFile): FunctionSymbol {
    let symbol = this.functionSymbols.get(decl);
    if (!symbol) this.functionSymbols.set(decl, (symbol = new FunctionSymbol(decl.name.name, decl, this.scopeOf(file))));
    return symbol;
  }

  findClass(name: string): ClassSymbol | undefined {
    const found = this.classes.find(name);
    const original = found || this.classAliases.size === 0 ? undefined : this.classAliases.get(name.toLowerCase());
    return original === undefined ? found : this.classes.find(original);
  }

  findFunction(name: string): FunctionSymbol | undefined {
    return this.functions.find(name);
  }

  findConstant(name: string): ConstantSymbol | undefined {
    return this.constants.find(name);
  }

  /** Whether PHP itself declares the name, in the version being checked. */
  isBuiltin(kind: SymbolKind, name: string): boolean {
    return [...this.options.builtins(kind, name)].length > 0;
  }

  /** The project's classes that use a trait, directly or through other traits, in the order of their names. */
  usersOf(trait: ClassSymbol): ClassSymbol[] {
    const found = new Set([trait]);
    for (const each of found) {
      if (each.flavor !== 'trait') continue;
      for (const [decl, file] of this.traitUsers.get(each.name.toLowerCase()) ?? []) found.add(this.classOf(decl, this.scopeOf(file)));
    }
    return [...found].filter((each) => each.flavor !== 'trait').sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The file's own table first. As in Psalm, a class's aliases also hold in the rest of its file. */
  aliasTablesOf(file: PhpFile): readonly AliasTable[] {
    let tables = this.aliasTables.get(file);
    if (!tables) {
      const scope = this.scopeOf(file);
      const documented = file.classes.filter((decl) => !decl.isAnonymous && decl.doc?.text.includes('-type'));
      tables = [fileAliases(scope, file), ...documented.map((decl) => this.classOf(decl, scope).aliases)];
      this.aliasTables.set(file, tables);
    }
    return tables;
  }

  hasMethod(className: string, method: string): boolean {
    return this.findClass(className)?.findMethod(method) !== undefined;
  }

  propertiesOf(type: ClassType, visibility?: Visibility): ReadonlyMap<Key, Field> {
    const fields = new Map<Key, Field>();
    for (const symbol of this.findClass(type.name)?.selfAndAncestors() ?? []) {
      for (const [name, property] of symbol.properties) {
        if (property.isStatic || fields.has(name) || (visibility && property.visibility !== visibility)) continue;
        fields.set(name, { type: propertyTypeOn(this, property, type), optional: false });
      }
    }
    return fields;
  }

  constantsOf(className: string, pattern: string): Type | undefined {
    const symbol = this.findClass(className);
    if (!symbol || !pattern.includes('*')) return symbol?.findConstant(pattern)?.valueType;
    const matcher = wildcardMatcher(pattern);
    const names = new Set(symbol.selfAndAncestors().flatMap((each) => [...each.constants.keys()]).filter((name) => matcher.test(name)));
    return names.size > 0 ? union([...names].flatMap((name) => symbol.findConstant(name)?.valueType ?? [])) : undefined;
  }

  /** The values of the global constants that match a pattern such as `JSON_*`. */
  globalConstantsLike(pattern: string): Type | undefined {
    // PHP's library answers a pattern with every constant that shares its prefix.
    for (const file of this.options.builtins('constant', pattern.replace(/\*.*/, '*'))) this.add(file, 'builtin');
    const matcher = wildcardMatcher(pattern.replace(/^.*\\/, (namespace) => namespace.toLowerCase()));
    const types = [...this.constants.keys()].flatMap((name) => (matcher.test(name) ? (this.findConstant(name)?.type ?? []) : []));
    return types.length > 0 ? union(types) : undefined;
  }

  callableOf(type: Atom): CallableType | undefined {
    return findCallable(this, type);
  }

  private addTraitUser(trait: string, decl: ClassDecl, file: PhpFile): void {
    const key = trait.toLowerCase();
    const users = this.traitUsers.get(key) ?? [];
    users.push([decl, file]);
    this.traitUsers.set(key, users);
  }

  /** Adds the files that may declare a symbol one by one, so that the table can stop at the first that does. */
  private *load(kind: SymbolKind, name: string, role: 'builtin' | 'vendor'): Iterable<void> {
    const source = role === 'builtin' ? this.options.builtins : this.options.vendor;
    for (const file of source?.(kind, name) ?? []) yield this.add(file, role);
  }
}

function wildcardMatcher(pattern: string): RegExp {
  return new RegExp(`^${pattern.replaceAll('\\', '\\\\').replace(/\*+/g, '\\w*')}$`);
}

export function topLevelDeclarations(statements: readonly Stmt[], found = new Set<ClassDecl | FunctionDecl>()): Set<ClassDecl | FunctionDecl> {
  for (const statement of statements) {
    if (statement.kind === 'declaration') found.add(statement.declaration);
    else if (statement.kind === 'namespace' || statement.kind === 'block') topLevelDeclarations(statement.body, found);
  }
  return found;
}
