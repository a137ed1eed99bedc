// Every symbol that a run can see. A file is opened when one of its symbols is first named.
import type { ClassDecl, FunctionDecl, PhpFile, Stmt, Visibility } from '../parser/php/ast.js';
import { parsePhp } from '../parser/php/parse.js';
import type { Hierarchy } from '../types/hierarchy.js';
import type { Atom, CallableType, ClassType, Field, Key, Type } from '../types/model.js';
import { exactUnion, union } from '../types/union.js';
import { ClassSymbol } from './class-symbol.js';
import { ConstantSymbol } from './constant-symbol.js';
import { Dependencies, type Recording } from './dependencies.js';
import { FunctionSymbol } from './function-symbol.js';
import { findCallable } from './members/callables.js';
import { described, type Describer } from './members/described.js';
import { propertyTypeOn } from './members/member-types.js';
import { type AliasTable, fileAliases } from './resolve/aliases.js';
import { NO_TEMPLATES, type TypeScope } from './resolve/scope.js';
import {
  type DeclaringFile,
  foldName,
  type ProjectFile,
  type SymbolKind,
  type SymbolQuery,
  type SymbolSources,
} from './sources.js';

interface Lookup<T> {
  readonly dependencies: Dependencies;
  symbol: T | undefined;
}

export class Codebase implements Hierarchy {
  readonly phpVersion: number;
  private readonly recording: Recording = { current: undefined, walks: 0 };
  private readonly scopes = new Map<PhpFile, TypeScope>();
  private readonly classSymbols = new Map<ClassDecl, ClassSymbol>();
  private readonly functionSymbols = new Map<FunctionDecl, FunctionSymbol>();
  private readonly aliasTables = new Map<PhpFile, readonly AliasTable[]>();
  // Keyed by the name as written, so that its case is folded only once.
  private readonly classes = new Map<string, Lookup<ClassSymbol>>();
  private readonly functions = new Map<string, Lookup<FunctionSymbol>>();
  private readonly constants = new Map<string, Lookup<ConstantSymbol>>();

  private emptyFile: DeclaringFile | undefined;
  readonly describers: readonly Describer[];

  constructor(
    private readonly sources: SymbolSources,
    describe?: (codebase: Codebase) => Describer[],
  ) {
    this.phpVersion = sources.phpVersion;
    this.describers = describe?.(this) ?? [];
  }

  open({ tree: file, role }: DeclaringFile): TypeScope {
    let scope = this.scopes.get(file);
    if (!scope)
      this.scopes.set(
        file,
        (scope = { codebase: this, file, role, templates: NO_TEMPLATES, dependencies: this.newDependencies() }),
      );
    return scope;
  }

  /** The scope of no file, in which only full names mean something. */
  globalScope(): TypeScope {
    return this.open((this.emptyFile ??= { tree: parsePhp('', '', this.phpVersion), role: 'extra' }));
  }

  scopeOf(file: PhpFile): TypeScope {
    const scope = this.scopes.get(file);
    if (!scope) throw new Error(`${file.path} was not opened in the codebase`);
    return scope;
  }

  /** The symbol of one declaration, which `findClass` does not give when the name is declared twice. */
  classOf(decl: ClassDecl, outer: TypeScope): ClassSymbol {
    let symbol = this.classSymbols.get(decl);
    if (!symbol) {
      this.classSymbols.set(decl, (symbol = this.createClass(decl, outer)));
      if (decl.isAnonymous) this.classes.set(symbol.name, { dependencies: symbol.scope.dependencies, symbol });
    }
    symbol.scope.dependencies.use();
    return symbol;
  }

  functionOf(decl: FunctionDecl, file: PhpFile): FunctionSymbol {
    let symbol = this.functionSymbols.get(decl);
    if (!symbol)
      this.functionSymbols.set(decl, (symbol = new FunctionSymbol(decl.name.name, decl, this.scopeOf(file))));
    return symbol;
  }

  findClass(name: string): ClassSymbol | undefined {
    const answer = this.classes.get(name);
    if (answer) return recall(answer);
    return this.load('class', name, this.classes, (scope) => this.classIn(scope, name)) ?? this.describedAlias(name);
  }

  /** As `findClass`, without the aliases of plugins. */
  findDeclaredClass(name: string): ClassSymbol | undefined {
    this.dependOn(`class ${name}`);
    return this.sources.find('class', name) && this.findClass(name);
  }

  findFunction(name: string): FunctionSymbol | undefined {
    const answer = this.functions.get(name);
    return answer
      ? recall(answer)
      : this.load('function', name, this.functions, ({ file }) => {
          const decl = declarationOf(name, file.functions, file);
          return decl && this.functionOf(decl, file);
        });
  }

  findConstant(name: string): ConstantSymbol | undefined {
    const answer = this.constants.get(name);
    return answer
      ? recall(answer)
      : this.load('constant', name, this.constants, (scope) => {
          const decl = scope.file.constants.find(
            (each) => foldName('constant', each.name.name) === foldName('constant', name),
          );
          return decl && new ConstantSymbol(decl, scope);
        });
  }

  /** The scope of the file that `way` leads to from another. */
  findFile(from: PhpFile, way: string): TypeScope | undefined {
    const path = `${from.path}\0${way}`;
    this.dependOn(`file ${path}`);
    const file = this.sources.fileAt(path);
    return file && this.open(file);
  }

  /** Any file of the project, by its path from the project's folder. */
  readFile(path: string): ProjectFile | undefined {
    this.dependOn(`text ${path}`);
    return this.sources.files.read(path);
  }

  listFiles(folder: string, ending: string): readonly string[] {
    this.dependOn(`folder ${folder}\0${ending}`);
    return this.sources.files.list(folder, ending);
  }

  filesWith(text: string): readonly string[] {
    this.dependOn(`mentions ${text}`);
    return this.sources.files.holding(text);
  }

  /** Whether PHP itself declares the name, in the version being checked. */
  isBuiltin(kind: SymbolKind, name: string): boolean {
    return this.sources.isBuiltin(kind, name);
  }

  newDependencies(query?: SymbolQuery): Dependencies {
    return new Dependencies(this.recording, query);
  }

  /** Records that the current work depends on the query's answer. */
  dependOn(query: SymbolQuery): void {
    this.newDependencies(query).use();
  }

  /** The project's named classes that use a trait, directly or through other traits, in the order of their names. */
  usersOf(trait: ClassSymbol): ClassSymbol[] {
    return this.inheritorsOf(trait, ({ flavor }) => flavor === 'trait');
  }

  /** The project's named classes that extend or use `source`, directly or through others that `isPassed`, by name. */
  inheritorsOf(source: ClassSymbol, isPassed: (symbol: ClassSymbol) => boolean): ClassSymbol[] {
    const found = new Set([source]);
    for (const symbol of found) {
      if (!isPassed(symbol)) continue;
      const { name } = symbol;
      this.dependOn(`users ${name}`);
      for (const file of this.sources.usersOf(name)) {
        for (const decl of file.tree.classes) {
          if (codeSourcesOf(decl).includes(name.toLowerCase())) found.add(this.classOf(decl, this.open(file)));
        }
      }
    }
    return [...found].filter((each) => !isPassed(each)).sort((a, b) => (a.name < b.name ? -1 : 1));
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

  /** Whether the class, or one of its ancestors, cannot be found. */
  isIncomplete(className: string): boolean {
    return this.findClass(className)?.isIncomplete ?? true;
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
    const names = new Set(
      symbol
        .selfAndAncestors()
        .flatMap((each) => [...each.constants.keys()])
        .filter((name) => matcher.test(name)),
    );
    return names.size > 0
      ? exactUnion([...names].flatMap((name) => symbol.findConstant(name)?.valueType ?? []))
      : undefined;
  }

  /** The values of the global constants that match a pattern such as `JSON_*`. */
  globalConstantsLike(pattern: string): Type | undefined {
    const folded = foldName('constant', pattern);
    const [prefix, matcher] = [folded.replace(/\*.*/, ''), wildcardMatcher(folded)];
    this.dependOn(`constants ${prefix}`);
    const types = this.sources
      .constantsFrom(prefix)
      .flatMap((name) => (matcher.test(name) ? (this.findConstant(name)?.type ?? []) : []));
    return types.length > 0 ? union(types) : undefined;
  }

  callableOf(type: Atom): CallableType | undefined {
    return findCallable(this, type);
  }

  private createClass(decl: ClassDecl, outer: TypeScope): ClassSymbol {
    if (outer.role !== 'stub' || decl.isAnonymous) return new ClassSymbol(decl, outer);
    const { name } = decl.name;
    const files = this.sources.classDeclarations(name);
    const next = files[files.findIndex(({ tree }) => tree === outer.file) + 1];
    const real = next && declarationOf(name, next.tree.classes, next.tree);
    const symbol = new ClassSymbol(decl, outer, real && this.classOf(real, this.open(next)));
    symbol.scope.dependencies.record(() => {
      this.dependOn(`class ${name}`);
      symbol.stubbed?.scope.dependencies.use();
    });
    return symbol;
  }

  private load<T>(
    kind: SymbolKind,
    name: string,
    answers: Map<string, Lookup<T>>,
    pick: (scope: TypeScope) => T | undefined,
  ): T | undefined {
    // The answer is in place first, because class aliases may run in a circle.
    const answer: Lookup<T> = { dependencies: this.newDependencies(`${kind} ${name}`), symbol: undefined };
    const file = this.sources.find(kind, name);
    answers.set(name, answer);
    return (answer.symbol = answer.dependencies.record(() => file && pick(this.open(file))));
  }

  private describedAlias(name: string): ClassSymbol | undefined {
    const answer = this.classes.get(name) as Lookup<ClassSymbol>;
    return (answer.symbol = answer.dependencies.record(() => {
      const original = described(this, (each) => each.classAlias(name));
      return original === undefined ? undefined : this.findDeclaredClass(original);
    }));
  }

  private classIn(scope: TypeScope, name: string): ClassSymbol | undefined {
    const decl = declarationOf(name, scope.file.classes, scope.file);
    if (decl) return this.classOf(decl, scope);
    const original = scope.file.classAliases.find(({ alias }) => alias.toLowerCase() === name.toLowerCase())?.original;
    return original === undefined ? undefined : this.findClass(original);
  }
}

function recall<T>({ dependencies, symbol }: Lookup<T>): T | undefined {
  dependencies.use();
  return symbol;
}

const byName = new WeakMap<readonly object[], ReadonlyMap<string, ClassDecl | FunctionDecl>>();

/** Of several declarations of a name, the first unconditional one counts. */
function declarationOf<D extends ClassDecl | FunctionDecl>(
  name: string,
  decls: readonly D[],
  file: PhpFile,
): D | undefined {
  let known = byName.get(decls);
  if (!known) {
    const unconditional = topLevelDeclarations(file.statements);
    const worstFirst = decls.toSorted((a, b) => Number(unconditional.has(b)) - Number(unconditional.has(a))).reverse();
    byName.set(decls, (known = new Map(worstFirst.map((decl) => [decl.name.name.toLowerCase(), decl]))));
  }
  return known.get(name.toLowerCase()) as D | undefined;
}

/** The parent and the traits, in lower case. An anonymous class has none: what it means depends on the body around it. */
export function codeSourcesOf({ isAnonymous, parent, traitUses }: ClassDecl): string[] {
  const names = isAnonymous ? [] : [...(parent ? [parent] : []), ...traitUses.flatMap((use) => use.traits)];
  return names.map(({ name }) => name.toLowerCase());
}

function wildcardMatcher(pattern: string): RegExp {
  return new RegExp(`^${pattern.replaceAll('\\', '\\\\').replace(/\*+/g, '\\w*')}$`);
}

export function topLevelDeclarations(
  statements: readonly Stmt[],
  found = new Set<ClassDecl | FunctionDecl>(),
): Set<ClassDecl | FunctionDecl> {
  for (const statement of statements) {
    if (statement.kind === 'declaration') found.add(statement.declaration);
    else if (statement.kind === 'namespace' || statement.kind === 'block') topLevelDeclarations(statement.body, found);
  }
  return found;
}
