// Type aliases: `@psalm-type` and `@psalm-import-type`, which may be generic and recursive.
import type { Docblock } from '../../parser/docblock/ast.js';
import { docblockOf } from '../../parser/docblock/parse.js';
import type { Comment, PhpFile, Span } from '../../parser/php/ast.js';
import { LIMITS } from '../../types/limits.js';
import type { TemplateDecl, Type } from '../../types/model.js';
import { ERROR } from '../../types/scalars.js';
import { sizeOf } from '../../types/size.js';
import { eraseTemplates, substitute } from '../../types/substitute.js';
import { templateType } from '../../types/templates.js';
import { someMember } from '../../types/union.js';
import type { ClassSymbol } from '../class-symbol.js';
import { declarationsOf } from '../members/stubs.js';
import { declaresClass, findNamedClass, isRelativeName } from './class-names.js';
import { declareTemplates, type DocScope, fullClassName, invalid, resolveType } from './docblock-type.js';
import { NATIVE_KEYWORDS } from './keywords.js';
import { NO_TEMPLATES, Notes, type TypeScope } from './scope.js';

export class Alias {
  readonly notes = new Notes();
  readonly templates: readonly TemplateDecl[];
  private readonly scope: DocScope;
  private body: Type | undefined;
  private isResolving = false;

  constructor(
    private readonly tag: Docblock['aliases'][number],
    outer: DocScope,
  ) {
    const scope = { ...outer, notes: this.notes };
    [this.templates, this.scope] = declareTemplates(tag.templates, 'alias', tag.name, scope, outer.names);
  }

  apply(args: readonly Type[]): Type {
    const { codebase, file, host } = this.scope;
    if (this.isResolving) {
      return {
        kind: 'alias',
        name: this.tag.name,
        owner: host?.name ?? file.path,
        args,
        expand: (given) => this.apply(given),
      };
    }
    const types = new Map<TemplateDecl, Type>();
    this.templates.forEach((decl, index) => {
      types.set(decl, args[index] ?? eraseTemplates(codebase, decl.default ?? templateType(decl), this.templates));
    });
    return substitute(codebase, this.resolved(), { types });
  }

  resolved(): Type {
    this.scope.dependencies.use();
    if (this.body) return this.body;
    this.isResolving = true;
    const body = this.scope.dependencies.record(() => resolveType(this.tag.type, this.scope));
    this.isResolving = false;
    // An alias may name itself only inside a container. Otherwise its expansion would never end.
    const isCircular = someMember(body, (member) => member.kind === 'alias' && member.name === this.tag.name);
    return (this.body = isCircular
      ? invalid(this.scope, this.tag, `The type ${this.tag.name} is defined as itself`)
      : body);
  }
}

/** The aliases that some docblocks declare or import. */
export class AliasTable {
  readonly notes = new Notes();
  readonly declared = new Map<string, Alias>();
  private readonly imports = new Map<string, () => Alias | undefined>();
  private readonly importing = new Set<string>();

  constructor(comments: readonly Comment[], scopeAt: (comment: Comment) => TypeScope) {
    for (const comment of comments) {
      const { aliases, imports } = docblockOf(comment);
      const scope = { ...scopeAt(comment), names: comment.names };
      const named = [...aliases, ...imports.map((tag) => ({ ...tag, name: tag.as }))];
      if (scope.role === 'project') this.checkNames(named, scope);
      for (const tag of aliases) this.declared.set(tag.name, new Alias(tag, scope));
      for (const tag of imports) this.imports.set(tag.as, () => this.import(tag, scope));
    }
  }

  has(name: string): boolean {
    return this.declared.has(name) || this.imports.has(name);
  }

  get(name: string): Alias | undefined {
    const own = this.declared.get(name);
    if (own || this.importing.has(name)) return own;
    this.importing.add(name);
    const imported = this.imports.get(name)?.();
    this.importing.delete(name);
    return imported;
  }

  /** Resolves everything, so that the notes are complete. */
  allNotes(): Notes[] {
    for (const name of this.imports.keys()) this.get(name);
    for (const alias of this.declared.values()) alias.resolved();
    return [this.notes, ...Array.from(this.declared.values(), (alias) => alias.notes)];
  }

  private checkNames(tags: readonly (Span & { name: string })[], scope: DocScope): void {
    tags.forEach((tag, index) => {
      const { name } = tag;
      if (NATIVE_KEYWORDS.has(name) || isRelativeName(name))
        this.notes.fault('ReservedWord', tag, `${name} is reserved, and cannot name a type`);
      else if (declaresClass(scope.file, scope.names.namespace, name))
        this.notes.fault('ReservedWord', tag, `The type ${name} hides the class of that name`);
      else if (tags.slice(0, index).some((other) => other.name === name))
        this.notes.fault('InvalidDocblock', tag, `The type ${name} is declared twice`);
    });
  }

  private import(tag: Docblock['imports'][number], scope: DocScope): Alias | undefined {
    const className = fullClassName(tag.from, scope);
    const source = findNamedClass(scope, className);
    const alias = source?.aliases.get(tag.name);
    if (!source)
      this.notes.fault(
        'UndefinedDocblockClass',
        tag,
        `Class, interface or enum ${className} does not exist`,
        className,
      );
    else if (!alias) this.notes.fault('InvalidTypeImport', tag, `${source.displayName} declares no type ${tag.name}`);
    return alias;
  }
}

const DECLARES_ALIAS = /@(psalm|phpstan)-(import-)?type\s/;

export function classAliases(symbol: ClassSymbol): AliasTable {
  const scopes = new Map<Comment, TypeScope>();
  // A stub's alias comes last, and so takes the place of the real class's.
  for (const [{ decl }, scope] of declarationsOf(symbol).reverse())
    if (decl.doc && DECLARES_ALIAS.test(decl.doc.text)) scopes.set(decl.doc, scope);
  return new AliasTable([...scopes.keys()], (comment) => scopes.get(comment) as TypeScope);
}

/** Aliases declared outside class docblocks hold in the whole file. */
export function fileAliases(scope: TypeScope, file: PhpFile): AliasTable {
  const isOnClass = (comment: Comment): boolean => file.classes.some((decl) => decl.doc === comment);
  const comments = file.comments.filter(
    (comment) => comment.isDoc && DECLARES_ALIAS.test(comment.text) && !isOnClass(comment),
  );
  return new AliasTable(comments, () => ({ ...scope, templates: NO_TEMPLATES }));
}

/** A class's aliases and supertype arguments must import another class's alias, since other classes use them. */
function needsImport(at: Span, { host }: DocScope): boolean {
  const tags = host ? [...host.doc.aliases.map((tag) => tag.type), ...host.doc.extends, ...host.doc.implements] : [];
  return tags.some((tag) => tag.start <= at.start && at.end <= tag.end);
}

export function resolveAlias(name: string, args: readonly Type[], at: Span, scope: DocScope): Type | undefined {
  const own = scope.host?.aliases;
  const tables = own?.has(name) ? [own] : scope.codebase.aliasTablesOf(scope.file);
  const table = tables.find((each) => each.has(name));
  if (!table || (table !== tables[0] && needsImport(at, scope))) return undefined;
  const alias = table.get(name);
  if (alias && args.length > 0)
    scope.notes?.aliasMentions.push({ start: at.start, end: at.end, name, templates: alias.templates, args });
  const type = alias?.apply(args) ?? ERROR;
  return sizeOf(type) > LIMITS.typeSize
    ? invalid(scope, at, `The type ${name} expands to more than ${LIMITS.typeSize} parts`)
    : type;
}
