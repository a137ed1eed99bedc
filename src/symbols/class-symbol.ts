// A class, interface, trait or enum. Each part is resolved on first use, and adds to the class's dependencies.
import type { Docblock, TypeNode } from '../parser/docblock/ast.js';
import type { ClassDecl } from '../parser/php/ast.js';
import type { ClassInfo } from '../types/hierarchy.js';
import type { ClassFlavor, ClassType, TemplateDecl, Type } from '../types/model.js';
import { classType } from '../types/objects.js';
import { displayName } from '../types/print.js';
import { ERROR } from '../types/scalars.js';
import { templateType } from '../types/templates.js';
import { docblockWithAttributes } from './attribute-flags.js';
import type { ConstantSymbol } from './constant-symbol.js';
import { inheritedArguments } from './inherited-arguments.js';
import { collectMembers, type Members, ownConstants } from './members/declared.js';
import { declarationWith, withStubbedParts, withStubbedTags } from './members/stubs.js';
import { MagicMembers } from './members/tags.js';
import type { MethodSymbol } from './method-symbol.js';
import type { PropertySymbol } from './property-symbol.js';
import { type AliasTable, classAliases } from './resolve/aliases.js';
import { declareTemplates, resolveType } from './resolve/docblock-type.js';
import { scopeOfSymbol, type TypeScope } from './resolve/scope.js';

interface Ancestry {
  parent: ClassSymbol | undefined;
  /** The parent first, then the interfaces. */
  supertypes: ClassSymbol[];
  ancestors: Set<string>;
  /** Some ancestor cannot be found, so the class may have unknown members. */
  isIncomplete: boolean;
  isCircular: boolean;
}

export class ClassSymbol implements ClassInfo {
  readonly decl: ClassDecl;
  readonly name: string;
  readonly displayName: string;
  readonly flavor: ClassFlavor;
  readonly doc: Docblock;
  readonly scope: TypeScope;
  readonly templates: readonly TemplateDecl[];
  /** The type of `$this`. */
  readonly thisType: ClassType;
  private ancestryMemo: Ancestry | undefined;
  private isResolvingAncestry = false;
  private lineageMemo: readonly string[] | undefined;
  private casesMemo: ReadonlyMap<string, Type | undefined> | undefined;
  private membersMemo: Members | undefined;
  private magicMemo: MagicMembers | undefined;
  private aliasesMemo: AliasTable | undefined;
  private inheritorsMemo: Type | null | undefined;
  private readonly argumentsMemo = new Map<string, readonly Type[]>();
  private readonly methodMemo = new Map<string, MethodSymbol | null>();

  /** `outer` holds the templates around an anonymous class. `stubbed` is the class that a stub adds to. */
  constructor(
    decl: ClassDecl,
    outer: TypeScope,
    readonly stubbed?: ClassSymbol,
  ) {
    this.decl = stubbed ? withStubbedParts(decl, stubbed.decl) : decl;
    this.name = decl.name.name;
    this.displayName = displayName(this.name);
    this.flavor = decl.flavor;
    const doc = docblockWithAttributes(decl);
    this.doc = stubbed ? withStubbedTags(doc, stubbed.doc) : doc;
    const scope = scopeOfSymbol(outer, { self: this, host: this, routine: undefined, subjectOf: undefined });
    if (stubbed && doc.templates.length === 0)
      [this.templates, this.scope] = [stubbed.templates, { ...scope, templates: stubbed.scope.templates }];
    else if (decl.doc)
      [this.templates, this.scope] = declareTemplates(doc.templates, 'class', this.name, scope, decl.doc.names);
    else [this.templates, this.scope] = [[], scope];
    this.thisType = classType(this.name, this.templates.map(templateType), { isStatic: true });
  }

  get isFinal(): boolean {
    return (
      this.decl.isFinal ||
      this.flavor === 'enum' ||
      this.decl.isAnonymous ||
      (this.doc.flags.has('final') && this.flavor === 'class')
    );
  }

  get isImmutable(): boolean {
    return this.doc.flags.has('immutable') || this.doc.flags.has('mutation-free');
  }

  get isBuiltin(): boolean {
    return this.scope.role === 'builtin';
  }

  /** Defaults that are all `mixed` do not count: they say no more than a bare name does. */
  get hasTemplateDefaults(): boolean {
    const defaults = this.doc.templates.map((node) => node.default);
    return defaults.every(Boolean) && defaults.some((node) => node?.kind !== 'name' || node.name !== 'mixed');
  }

  get parent(): ClassSymbol | undefined {
    return this.ancestry.parent;
  }

  get supertypes(): readonly ClassSymbol[] {
    return this.ancestry.supertypes;
  }

  get isCircular(): boolean {
    return this.ancestry.isCircular;
  }

  /** Whether members may exist that no source shows: an ancestor or trait is missing, or this is a trait by itself. */
  get isIncomplete(): boolean {
    return this.ancestry.isIncomplete || this.flavor === 'trait';
  }

  get methods(): ReadonlyMap<string, MethodSymbol> {
    return this.members.methods;
  }

  get properties(): ReadonlyMap<string, PropertySymbol> {
    return this.members.properties;
  }

  get constants(): ReadonlyMap<string, ConstantSymbol> {
    return this.members.constants;
  }

  get traits(): ReadonlyMap<ClassSymbol, TypeScope> {
    return this.members.traits;
  }

  get magic(): MagicMembers {
    return (this.magicMemo ??= this.scope.dependencies.record(() => new MagicMembers(this)));
  }

  get aliases(): AliasTable {
    return (this.aliasesMemo ??= classAliases(this));
  }

  get caseValues(): ReadonlyMap<string, Type | undefined> {
    const valueOf = (name: string): Type | undefined => this.constants.get(name)?.assignedType;
    if (this.casesMemo) return this.casesMemo;
    const values = this.scope.dependencies.record(
      () => new Map(this.decl.cases.map(({ name, value }) => [name.name, value && valueOf(name.name)])),
    );
    // A value that is still being resolved reads as an error.
    if (![...values.values()].includes(ERROR)) this.casesMemo = values;
    return values;
  }

  get inheritors(): Type | undefined {
    if (this.inheritorsMemo === undefined) {
      this.inheritorsMemo = null;
      // The list may name classes of packages that are not installed, which is no fault.
      const [node, names] = [this.doc.inheritors, this.decl.doc?.names];
      const scope = names && { ...this.scope, names, notes: undefined };
      if (node && scope) this.inheritorsMemo = scope.dependencies.record(() => resolveType(node, scope));
    }
    return this.inheritorsMemo ?? this.stubbed?.inheritors;
  }

  /** Resolves a type of the class's own docblock. */
  resolve(node: TypeNode | undefined): Type | undefined {
    if (!node) return undefined;
    const [{ decl }, scope] = declarationWith(this, node);
    return decl.doc && resolveType(node, { ...scope, names: decl.doc.names });
  }

  isA(ancestor: string): boolean {
    return ancestor === this.name || this.ancestry.ancestors.has(ancestor);
  }

  /** This class and every ancestor, nearest first. */
  selfAndAncestors(): ClassSymbol[] {
    const found = new Set<ClassSymbol>([this]);
    for (let each = this.parent; each; each = each.parent) found.add(each);
    for (const each of found) for (const supertype of each.supertypes) found.add(supertype);
    return [...found];
  }

  /** The names of the class, its ancestors and the traits of each, nearest first, in lower case. */
  get lineage(): readonly string[] {
    const all = (): ClassSymbol[] => this.selfAndAncestors().flatMap((each) => [each, ...each.traits.keys()]);
    return (this.lineageMemo ??= [...new Set(all().map(({ name }) => name.toLowerCase()))]);
  }

  argumentsFor(ancestor: string): readonly Type[] {
    if (ancestor === this.name) return this.thisType.args;
    let args = this.argumentsMemo.get(ancestor);
    if (!args) {
      // The arguments may mention this class, so the empty entry ends the recursion.
      this.argumentsMemo.set(ancestor, []);
      this.argumentsMemo.set(
        ancestor,
        (args = this.scope.dependencies.record(() => inheritedArguments(this, ancestor))),
      );
    }
    return args;
  }

  findMethod(name: string): MethodSymbol | undefined {
    const known = this.methodMemo.get(name);
    if (known !== undefined) return known ?? undefined;
    const own = this.methods.get(name.toLowerCase());
    // A trait's abstract method is only a requirement, which an inherited method may meet.
    const isRequirement = own?.isAbstract && own.scope.host !== this;
    let method = own && !isRequirement ? own : this.inheritedMethod(name);
    if (own && (!method || method.isAbstract)) method = own;
    this.methodMemo.set(name, method ?? null);
    return method;
  }

  findProperty(name: string): PropertySymbol | undefined {
    return this.properties.get(name) ?? this.firstInherited((supertype) => supertype.findProperty(name));
  }

  findConstant(name: string): ConstantSymbol | undefined {
    return this.constants.get(name) ?? this.firstInherited((supertype) => supertype.findConstant(name));
  }

  private firstInherited<T>(find: (supertype: ClassSymbol) => T | undefined): T | undefined {
    for (const supertype of this.supertypes) {
      const found = find(supertype);
      if (found) return found;
    }
    return undefined;
  }

  /** Among abstract methods, the one that overrides the others counts. */
  private inheritedMethod(name: string): MethodSymbol | undefined {
    let best: MethodSymbol | undefined;
    for (const supertype of this.supertypes) {
      const method = supertype.findMethod(name);
      if (method && (!best || (best.isAbstract && method.owner.isA(best.owner.name)))) best = method;
    }
    return best;
  }

  private get members(): Members {
    return this.membersMemo ?? this.scope.dependencies.record(() => this.readMembers());
  }

  private readMembers(): Members {
    // The arguments of `@use` may name this class's own constants, so those come first.
    if (this.traitNames().length > 0) this.membersMemo = ownConstants(this);
    return (this.membersMemo = collectMembers(this, this, this.scope));
  }

  private get ancestry(): Ancestry {
    return this.ancestryMemo ?? this.scope.dependencies.record(() => this.resolveAncestry());
  }

  private resolveAncestry(): Ancestry {
    const ancestry: Ancestry = {
      parent: undefined,
      supertypes: [],
      ancestors: new Set(),
      isIncomplete: false,
      isCircular: false,
    };
    this.isResolvingAncestry = true;
    for (const name of [...(this.decl.parent ? [this.decl.parent.name] : []), ...this.interfaceNames()]) {
      const supertype = this.scope.codebase.findClass(name);
      ancestry.isCircular ||= supertype?.isResolvingAncestry ?? false;
      ancestry.isIncomplete ||= !supertype || supertype.isResolvingAncestry || supertype.ancestry.isIncomplete;
      ancestry.ancestors.add(supertype?.name ?? name);
      if (!supertype || supertype.isResolvingAncestry) continue;
      if (name === this.decl.parent?.name) ancestry.parent = supertype;
      ancestry.supertypes.push(supertype);
      for (const ancestor of supertype.ancestry.ancestors) ancestry.ancestors.add(ancestor);
    }
    ancestry.isIncomplete ||= this.traitNames().some((name) => !this.scope.codebase.findClass(name));
    this.isResolvingAncestry = false;
    return (this.ancestryMemo = ancestry);
  }

  /** Includes the interfaces that PHP adds by itself. */
  private interfaceNames(): string[] {
    const names = this.decl.interfaces.map((name) => name.name);
    if (this.flavor === 'enum') names.push(this.decl.backingType ? 'BackedEnum' : 'UnitEnum');
    if (this.name !== 'Stringable' && this.declaresToString(new Set())) names.push('Stringable');
    return names.filter(
      (name) => !['Stringable', 'UnitEnum', 'BackedEnum'].includes(name) || this.scope.codebase.findClass(name),
    );
  }

  private declaresToString(seen: Set<ClassSymbol>): boolean {
    if (seen.has(this)) return false;
    seen.add(this);
    if (this.decl.methods.some((method) => method.name.name.toLowerCase() === '__tostring')) return true;
    const sources = [this.stubbed, ...this.traitNames().map((name) => this.scope.codebase.findClass(name))];
    return sources.some((source) => source?.declaresToString(seen));
  }

  private traitNames(): string[] {
    const own = this.decl.traitUses.flatMap(({ traits }) => traits.map(({ name }) => name));
    return [...own, ...(this.stubbed?.traitNames() ?? [])];
  }
}
