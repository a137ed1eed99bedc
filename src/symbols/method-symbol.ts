// A method of one class, with what it inherits from the docblocks of the methods that it overrides.
import type { MethodDecl, Stmt, Visibility } from '../parser/php/ast.js';
import { asAncestor, bindingsOf } from '../types/ancestry.js';
import { accepts, isSubtype } from '../types/compare/subtype.js';
import { isSameType } from '../types/identity.js';
import { intersect } from '../types/intersect.js';
import { join } from '../types/join.js';
import type { Parameter, Signature, TemplateDecl, Type } from '../types/model.js';
import { classType } from '../types/objects.js';
import { isScalar, MIXED, NEVER, UNDETERMINED } from '../types/scalars.js';
import { substitute, substituteSignature, type Substitution } from '../types/substitute.js';
import { templateType } from '../types/templates.js';
import { mapSignature, mentions, signatureParts, templatesIn } from '../types/traverse.js';
import { everyMember, filterMembers, mapMembers, nullable, union } from '../types/union.js';
import type { Method, Purity } from './callee.js';
import { forwardedArguments, returnedProperty } from './caller-visible-bodies.js';
import type { ClassSymbol } from './class-symbol.js';
import { keepNativeNull, refineNative } from './declared-type.js';
import { FunctionSymbol } from './function-symbol.js';
import { refinesArguments } from './inherited-arguments.js';
import type { TypeScope } from './resolve/scope.js';

interface ThisTypes {
  out: Type | undefined;
  required: Type | undefined;
}

/** A native `static` says nothing about type arguments, so an ancestor's docblock may. */
function withBareStatic(native: Type): Type {
  return mapMembers(native, (atom) =>
    atom.kind === 'class' && atom.isStatic ? classType(atom.name, [], { isStatic: true }) : atom,
  );
}

export class MethodSymbol extends FunctionSymbol implements Method {
  declare readonly decl: MethodDecl;
  /** The methods of traits that this one takes the place of. */
  readonly traitOriginals: MethodSymbol[] = [];
  private overriddenMethods: readonly MethodSymbol[] | undefined;
  private knownPurity: Purity | undefined;
  private thisTypes: ThisTypes | undefined;

  /** A trait's method may come in under another `name` or `visibility`, or as final. */
  constructor(
    readonly owner: ClassSymbol,
    decl: MethodDecl,
    readonly outerScope: TypeScope,
    readonly name: string,
    readonly visibility: Visibility,
    readonly isFinal: boolean = decl.isFinal,
  ) {
    super(`${owner.displayName}::${name}`, decl, outerScope);
  }

  get isStatic(): boolean {
    return this.decl.isStatic;
  }

  get isAbstract(): boolean {
    return this.decl.isAbstract || this.owner.flavor === 'interface';
  }

  get isConstructor(): boolean {
    return this.name.toLowerCase() === '__construct';
  }

  /** The nearest method of the same name in the parent and in each interface. */
  get overridden(): readonly MethodSymbol[] {
    const found = (): MethodSymbol[] =>
      this.owner.supertypes.flatMap((supertype) => supertype.findMethod(this.name) ?? []);
    return (this.overriddenMethods ??= [...new Set(found())].filter((method) => method.visibility !== 'private'));
  }

  override get purity(): Purity {
    return (this.knownPurity ??= this.purityWithin(super.purity));
  }

  private purityWithin(own: Purity): Purity {
    if (own !== 'impure' || this.doc.flags.has('impure')) return own;
    const { flags } = this.owner.doc;
    if (flags.has('pure')) return 'pure';
    if (this.isStatic) return own;
    // PHPStan's plain `@immutable` covers only properties.
    if (flags.has('psalm-immutable') || flags.has('mutation-free')) return 'mutation-free';
    return flags.has('external-mutation-free') ? 'external-mutation-free' : own;
  }

  /** Its statements, for a reader in another file, whose result then depends on them. */
  readBody(): Stmt[] | undefined {
    this.scope.codebase.dependOn(`bodies ${(this.scope.host ?? this.owner).name}`);
    return this.decl.body;
  }

  get returnedProperty(): string | undefined {
    return returnedProperty(this.decl);
  }

  override get declaresReturn(): boolean {
    return super.declaresReturn || this.docblockSources.some((method) => method.declaresReturn);
  }

  get thisOut(): Type | undefined {
    return this.resolveThisTypes().out;
  }

  get ifThisIs(): Type | undefined {
    return this.resolveThisTypes().required;
  }

  /** Maps the templates of an ancestor's method to this method's class. */
  viewOf(method: Method): Substitution {
    const { codebase } = this.scope;
    const ancestor = asAncestor(codebase, this.owner.thisType, method.owner.name);
    const types = new Map(ancestor ? bindingsOf(codebase, ancestor).types : []);
    // Arguments that the class leaves out are reported there, and not again wherever they are missed.
    for (const [decl, type] of ancestor?.args.length === 0 ? types : [])
      if (type === MIXED) types.set(decl, UNDETERMINED);
    return { types, self: this.owner.thisType };
  }

  /** An overridden method's signature in this class's terms, with templates of the same name unified. */
  inheritedSignature(method: MethodSymbol): Signature {
    const { codebase } = this.scope;
    const signature = substituteSignature(codebase, method.signature, this.viewOf(method));
    const types = new Map<TemplateDecl, Type>();
    const inheritedNames = signature.templates.map((decl) => decl.name);
    const renamed = this.ownTemplates.filter((own) => !inheritedNames.includes(own.name));
    for (const decl of signature.templates.filter((each) => each.kind === 'declared')) {
      const own = this.ownTemplates.find((each) => each.name === decl.name) ?? renamed.shift();
      if (own) types.set(decl, templateType(own));
    }
    if (types.size === 0) return signature;
    return {
      ...mapSignature(signature, (type) => substitute(codebase, type, { types })),
      templates: signature.templates.filter((decl) => !types.has(decl)),
    };
  }

  protected override buildSignature(): Signature {
    let signature = super.buildSignature();
    if (this.isConstructor) signature = { ...signature, params: this.withForwardedTypes(signature.params) };
    const settled = new Set<number | 'return' | 'assertions'>();
    for (const method of this.docblockSources) signature = this.inherit(signature, method, settled);
    return this.isBuiltin || this.docblockSources.length < 2 ? signature : this.fitAllOverridden(signature);
  }

  /** An undocumented parameter that goes straight to the parent's constructor has the type that it needs there. */
  private withForwardedTypes(params: readonly Parameter[]): readonly Parameter[] {
    // In a library the call of the parent is not checked, and its callers are held only to what it declares.
    const args = this.scope.role === 'project' ? forwardedArguments(this.decl) : [];
    const parent = args.length > 0 ? this.owner.parent?.findMethod('__construct') : undefined;
    if (!parent || parent.isBuiltin || parent.ownTemplates.length > 0) return params;
    const theirs = this.inheritedSignature(parent).params;
    return params.map((param, position) => {
      const index = args.findIndex(
        ({ value, spread }) => value.kind === 'variable' && value.name === param.name && !spread,
      );
      const name = args[index]?.name?.name;
      const wanted = name === undefined ? theirs[index] : theirs.find((each) => each.name === name);
      const [ours, native] = [
        this.writtenParams[position],
        wanted && parent.writtenParams[theirs.indexOf(wanted)]?.native,
      ];
      if (!wanted || ours?.documented || !ours?.native || !native || !isSameType(ours.native, native)) return param;
      return accepts(this.scope.codebase, wanted.type, param.defaultType ?? NEVER)
        ? { ...param, type: wanted.type }
        : param;
    });
  }

  /** The overridden methods, without those that another of them already overrides with the same type arguments. */
  get nearestOverridden(): readonly MethodSymbol[] {
    const all = this.overridden;
    const covers = (near: ClassSymbol, far: ClassSymbol): boolean =>
      near !== far && near.isA(far.name) && !refinesArguments(this.owner, near, far);
    return all.filter((method) => !all.some((other) => covers(other.owner, method.owner)));
  }

  /** Where its docblock is silent, a method takes what any overridden one takes, and returns what all of them allow. */
  private fitAllOverridden(inherited: Signature): Signature {
    const { codebase } = this.scope;
    let { params, returns } = inherited;
    // Templates of the method itself cannot be merged, and are left to the comparison of the two methods.
    const isPlain = (type: Type): boolean => !mentions(type, (decl) => !this.owner.templates.includes(decl));
    const nearest = this.nearestOverridden;
    for (const method of nearest.length > 1 ? nearest.filter(({ isBuiltin }) => !isBuiltin) : []) {
      const theirs = this.inheritedSignature(method);
      params = params.map((param, position) => {
        const offered = theirs.params[position]?.type;
        const isOpen = !this.writtenParams[position]?.documented && method.documentsParam(position) && !param.byRef;
        if (!offered || !isOpen || offered === UNDETERMINED || !isPlain(offered) || !isPlain(param.type)) return param;
        if (accepts(codebase, param.type, offered)) return param;
        return { ...param, type: union([param.type, this.inheritParamType(param, offered, position, method)]) };
      });
      const promised = theirs.returns;
      if (this.doc.returns || !isPlain(promised) || !isPlain(returns) || accepts(codebase, promised, returns)) continue;
      const both = intersect(codebase, returns, promised);
      if (both.kind !== 'never' && method.returnsFromDocblock && accepts(codebase, returns, both)) returns = both;
    }
    return { ...inherited, params, returns };
  }

  private get docblockSources(): readonly MethodSymbol[] {
    return this.isConstructor && !/@inheritdoc/i.test(this.decl.doc?.text ?? '')
      ? []
      : [...this.overridden, ...this.traitOriginals.filter((method) => method.isAbstract)];
  }

  /** Fills what this docblock leaves out. `settled` holds what a nearer ancestor has already filled. */
  private inherit(own: Signature, method: MethodSymbol, settled: Set<number | 'return' | 'assertions'>): Signature {
    const documents = (position: number): boolean =>
      method.documentsParam(position) && !this.writtenParams[position]?.documented && !settled.has(position);

    const givesReturn =
      method.declaresReturn &&
      !this.ignoresResultOf(method) &&
      !this.doc.returns &&
      !settled.has('return') &&
      (method.returnsFromDocblock || !this.decl.returnType);
    if (settled.has('return') && own.returns.kind === 'union')
      own = { ...own, returns: this.withinReturnType(own.returns, method) };
    const givesAssertions = method.signature.assertions.length > 0 && own.assertions.length === 0;
    const givesOut = own.params.some((param, position) => !param.outType && method.signature.params[position]?.outType);
    if (!givesReturn && !givesAssertions && !givesOut && !own.params.some((_, position) => documents(position)))
      return own;
    const theirs = this.inheritedSignature(method);
    const params = own.params.map((param, position): Parameter => {
      const inherited = theirs.params[position];
      if (!inherited) return param;
      const outType = param.outType ?? inherited.outType;
      if (!documents(position)) return { ...param, outType, subject: param.subject ?? inherited.subject };
      if (inherited.type.kind !== 'mixed') settled.add(position);
      const type = this.inheritParamType(param, inherited.type, position, method);
      return {
        ...param,
        type,
        outType,
        closureThis: inherited.closureThis,
        subject: param.subject ?? inherited.subject,
      };
    });
    const returns = givesReturn ? this.inheritReturnType(theirs.returns) : own.returns;
    if (givesReturn && method.returnsFromDocblock && theirs.returns.kind !== 'mixed') settled.add('return');
    const merged = {
      templates: own.templates,
      params,
      returns,
      assertions: givesAssertions ? theirs.assertions : own.assertions,
    };
    const used = signatureParts(merged).reduce((found, part) => templatesIn(part, found), new Set<TemplateDecl>());
    for (const decl of used) templatesIn(decl.bound, used);
    return {
      ...merged,
      templates: [
        ...own.templates,
        ...theirs.templates.filter((decl) => used.has(decl) || params.some((param) => param.subject === decl)),
      ],
    };
  }

  /** What only a stub says of PHP's own scalar result, such as a range, binds no override (leniency: library-override). */
  ignoresResultOf({ isBuiltin, signature }: MethodSymbol): boolean {
    return (
      isBuiltin && !this.isBuiltin && this.decl.returnType !== undefined && everyMember(signature.returns, isScalar)
    );
  }

  /** A method that overrides two methods returns only what both allow. */
  private withinReturnType(returns: Type, method: MethodSymbol): Type {
    const promised = method.signature.returns;
    if (method.isBuiltin || !method.returnsFromDocblock || templatesIn(promised).size + templatesIn(returns).size > 0)
      return returns;
    const { codebase } = this.scope;
    const shared = filterMembers(returns, (atom) => intersect(codebase, atom, promised).kind !== 'never');
    return shared.kind === 'never' ? returns : shared;
  }

  /** Whether its own docblock or an inherited one gives the parameter a type. */
  documentsParam(position: number): boolean {
    const [param, written] = [this.signature.params[position], this.writtenParams[position]];
    return (
      param !== undefined &&
      (written?.documented !== undefined || !isSameType(nullable(param.type), nullable(written?.native ?? MIXED)))
    );
  }

  private inheritParamType(param: Parameter, inherited: Type, position: number, method: MethodSymbol): Type {
    const native = this.writtenParams[position]?.native;
    const theirNative = method.writtenParams[position]?.native;
    // The ancestor's docblock says nothing of the members that were added to its native type.
    if (native && theirNative && !isSameType(nullable(native), nullable(theirNative))) {
      const { codebase } = this.scope;
      const added = filterMembers(param.type, (atom) => !isSubtype(codebase, atom, theirNative));
      return added === param.type || !isSubtype(codebase, theirNative, native)
        ? param.type
        : join(codebase, [inherited, added]);
    }
    const type = keepNativeNull(native, refineNative(this.scope.codebase, native, inherited));
    return param.defaultType?.kind === 'null' && type.kind !== 'template' ? nullable(type) : type;
  }

  private inheritReturnType(inherited: Type): Type {
    const { native } = this.writtenReturn;
    if (!native) return inherited;
    if (native.kind === 'void' || native.kind === 'never' || inherited.kind === 'mixed') return native;
    const isConditional = inherited.kind === 'computed';
    const both = isConditional ? inherited : intersect(this.scope.codebase, inherited, withBareStatic(native));
    return both.kind === 'never' ||
      (both.kind === 'intersection' && inherited.kind === 'class' && inherited.args.length === 0)
      ? native
      : both;
  }

  private resolveThisTypes(): ThisTypes {
    this.scope.dependencies.use();
    return (this.thisTypes ??= this.scope.dependencies.record(() => this.readThisTypes()));
  }

  private readThisTypes(): ThisTypes {
    const inherit = (pick: (method: MethodSymbol) => Type | undefined): Type | undefined => {
      const source = this.ownTemplates.length === 0 ? this.overridden.find(pick) : undefined;
      const type = source && pick(source);
      return type && source && substitute(this.scope.codebase, type, this.viewOf(source));
    };
    return {
      out: this.resolve(this.doc.thisOut) ?? inherit((method) => method.thisOut),
      required: this.resolve(this.doc.ifThisIs) ?? inherit((method) => method.ifThisIs),
    };
  }
}
