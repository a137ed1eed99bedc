// A property of one class, declared by itself or by a constructor parameter.
import type { Docblock, TypeNode } from '../parser/docblock/ast.js';
import type { Expr, PropertyDecl, Stmt, Visibility } from '../parser/php/ast.js';
import { asAncestor, bindingsOf } from '../types/ancestry.js';
import { arrayOf, listOf } from '../types/arrays.js';
import { accepts } from '../types/compare/subtype.js';
import { isSameType } from '../types/identity.js';
import { intersect } from '../types/intersect.js';
import type { Type } from '../types/model.js';
import { OBJECT } from '../types/objects.js';
import { ARRAY_KEY, MIXED, NEVER } from '../types/scalars.js';
import { eraseTemplates, substitute } from '../types/substitute.js';
import { nullable } from '../types/union.js';
import { docblockWithAttributes } from './attribute-flags.js';
import type { ClassSymbol } from './class-symbol.js';
import { constantType } from './constant-expression.js';
import { keepNativeNull, limitTemplates, refineNative, withDefaultArguments } from './declared-type.js';
import type { WrittenType } from './function-symbol.js';
import type { MethodSymbol } from './method-symbol.js';
import { resolveType } from './resolve/docblock-type.js';
import { resolveNativeType } from './resolve/native-type.js';
import { scopeOfSymbol, type TypeScope } from './resolve/scope.js';
import { isThis, someNode } from './syntax.js';

export interface Promotion {
  readonly constructor: MethodSymbol;
  readonly position: number;
}

export class PropertySymbol {
  readonly name: string;
  readonly displayName: string;
  readonly doc: Docblock;
  readonly scope: TypeScope;
  private resolvedWritten: WrittenType | undefined;
  private resolvedType: Type | undefined;

  constructor(
    readonly owner: ClassSymbol,
    readonly decl: PropertyDecl,
    scope: TypeScope,
    readonly promotion?: Promotion,
  ) {
    this.name = decl.name.name;
    this.displayName = `${owner.displayName}::$${this.name}`;
    this.doc = docblockWithAttributes(decl);
    this.scope = scopeOfSymbol(scope);
  }

  get visibility(): Visibility {
    return this.decl.visibility;
  }

  get isStatic(): boolean {
    return this.decl.isStatic;
  }

  /** Whether PHP itself enforces it, as opposed to a docblock. */
  get isNativelyReadonly(): boolean {
    return this.decl.isReadonly || this.owner.decl.isReadonly;
  }

  get isReadonly(): boolean {
    const { flags } = this.doc;
    const isDocumented = flags.has('readonly') || flags.has('readonly-allow-private-mutation');
    return (
      this.isNativelyReadonly ||
      isDocumented ||
      (!this.isStatic &&
        (this.owner.doc.flags.has('immutable') || this.scope.host?.doc.flags.has('immutable') === true))
    );
  }

  get isReadable(): boolean {
    return this.hasHook('get') || this.isBacked;
  }

  /** Whether code outside its class, such as a subclass, may write it. */
  get isWritable(): boolean {
    if (this.isReadonly || (this.decl.setVisibility ?? this.visibility) === 'private') return false;
    return this.hasHook('set') || this.isBacked || this.decl.hooks.some((hook) => hook.returnsByRef);
  }

  private hasHook(name: 'get' | 'set'): boolean {
    return this.decl.hooks.some((hook) => hook.name.name.toLowerCase() === name);
  }

  /** A hooked property holds a value only if one of its hooks names it. */
  private get isBacked(): boolean {
    const isItself = (node: Expr | Stmt): boolean =>
      node.kind === 'property' &&
      isThis(node.target) &&
      node.name.kind === 'identifier' &&
      node.name.name === this.name;
    const { hooks } = this.decl;
    return hooks.length === 0 || this.promotion !== undefined || hooks.some((hook) => someNode(hook.body, isItself));
  }

  get allowsPrivateMutation(): boolean {
    return this.doc.flags.has('allow-private-mutation') || this.doc.flags.has('readonly-allow-private-mutation');
  }

  get overridden(): PropertySymbol | undefined {
    const property = this.owner.parent?.findProperty(this.name);
    return property?.visibility === 'private' ? undefined : property;
  }

  /** The parent's property of this name, and each interface's. */
  get allOverridden(): PropertySymbol[] {
    const found = this.owner.supertypes.flatMap((supertype) => supertype.findProperty(this.name) ?? []);
    return [...new Set(found)].filter((property) => property.visibility !== 'private');
  }

  get written(): WrittenType {
    this.scope.dependencies.use();
    return (this.resolvedWritten ??= this.scope.dependencies.record(() => this.resolveWritten()));
  }

  private resolveWritten(): WrittenType {
    const { doc, type } = this.decl;
    const node: TypeNode | undefined = (this.doc.vars.find((tag) => tag.path === `$${this.name}`) ?? this.doc.vars[0])
      ?.type;
    const documented = node && doc ? resolveType(node, { ...this.scope, names: doc.names }) : undefined;
    const parameter = this.promotion?.constructor.writtenParams[this.promotion.position];
    const native = parameter ? parameter.native : type && resolveNativeType(type, this.scope);
    const passed =
      parameter?.documented &&
      eraseTemplates(this.scope.codebase, parameter.documented, this.promotion?.constructor.ownTemplates ?? []);
    return { native, documented: documented ?? passed, node };
  }

  /** In terms of `owner`'s templates. */
  get type(): Type {
    this.scope.dependencies.use();
    return (this.resolvedType ??= this.scope.dependencies.record(
      () => this.declaredType ?? this.typeFromConstructor() ?? MIXED,
    ));
  }

  /** Undefined when neither the declaration nor an overridden one has a type. */
  get declaredType(): Type | undefined {
    const { native, documented } = this.written;
    const described = documented ?? this.inheritedWithin(native);
    if (!described) return native && withDefaultArguments(this.scope, native);
    const { codebase, role } = this.scope;
    const type = keepNativeNull(native, refineNative(codebase, native, described));
    // As with a result, a native `object` limits a template only where the caller passes the value.
    const isLimited =
      native && role !== 'builtin' && (this.promotion !== undefined || !accepts(codebase, native, OBJECT));
    if (native) return isLimited ? limitTemplates(codebase, native, type) : type;
    return !documented && this.decl.default?.kind === 'null' ? nullable(type) : type;
  }

  private inheritedWithin(native: Type | undefined): Type | undefined {
    const [source] = this.allOverridden;
    const [inherited, theirs] = [this.inheritedType(), source?.written.native];
    if (!native || !theirs || !inherited || isSameType(native, theirs)) return inherited;
    // A property that can only be read may narrow its native type. Any other change drops the inherited docblock.
    const both = source?.isWritable === false ? intersect(this.scope.codebase, inherited, native) : undefined;
    return both?.kind === 'never' ? undefined : both;
  }

  get isFromDocblock(): boolean {
    const { native } = this.written;
    return !native || !isSameType(native, this.type);
  }

  /** The overridden property's type, in this class's terms. */
  inheritedType(): Type | undefined {
    return this.allOverridden[0]?.declaredTypeIn(this.owner);
  }

  /** The declared type in the terms of a class that inherits the property. */
  declaredTypeIn(heir: ClassSymbol): Type | undefined {
    const { codebase } = this.scope;
    const type = this.declaredType;
    const ancestor = asAncestor(codebase, heir.thisType, this.owner.name);
    return type && ancestor && substitute(codebase, type, { ...bindingsOf(codebase, ancestor), self: heir.thisType });
  }

  /** An untyped property that the constructor fills straight from a typed parameter has that parameter's type. */
  typeFromConstructor(): Type | undefined {
    const constructor = this.owner.methods.get('__construct');
    for (const statement of constructor?.decl.body ?? []) {
      if (statement.kind !== 'expression' || statement.value.kind !== 'assign') continue;
      const { target, value } = statement.value;
      if (target.kind !== 'property' || target.name.kind !== 'identifier' || target.name.name !== this.name) continue;
      if (!isThis(target.target) || value.kind !== 'variable') continue;
      const param = constructor?.signature.params.find((each) => each.name === value.name);
      if (!param || param.type === MIXED) return undefined;
      const each = eraseTemplates(this.scope.codebase, param.type, constructor?.signature.templates ?? []);
      const isPositional = constructor?.doc.flags.has('no-named-arguments');
      const type = !param.variadic ? each : isPositional ? listOf(each) : arrayOf(ARRAY_KEY, each);
      const initial = this.decl.default ? constantType(this.decl.default, this.scope) : NEVER;
      if (initial.kind === 'null') return nullable(type);
      return accepts(this.scope.codebase, type, initial) ? type : undefined;
    }
    return undefined;
  }
}
