// A function, method or closure as declared: its templates, parameters and result.
import type { Docblock, TypeNode } from '../parser/docblock/ast.js';
import { docblockOf } from '../parser/docblock/parse.js';
import type { FunctionLike, NameContext, Param } from '../parser/php/ast.js';
import { arrayOf } from '../types/arrays.js';
import { accepts } from '../types/compare/subtype.js';
import { isSameType } from '../types/identity.js';
import type { Parameter, Signature, TemplateDecl, Type } from '../types/model.js';
import { OBJECT, signatureOf } from '../types/objects.js';
import { ARRAY_KEY, isError, MIXED, NON_NEGATIVE_INT } from '../types/scalars.js';
import { declareTemplate, templateType } from '../types/templates.js';
import { hasTemplates, mentions, templatesIn } from '../types/traverse.js';
import { nullable, someMember, union } from '../types/union.js';
import { docblockWithAttributes } from './attribute-flags.js';
import type { Callee, Purity } from './callee.js';
import { constantType } from './constant-expression.js';
import { hasNullInBound, keepNativeNull, limitTemplates, refineNative, withDefaultArguments } from './declared-type.js';
import { resolveAssertion } from './resolve/assertions.js';
import { declareTemplates, type DocScope, resolveType } from './resolve/docblock-type.js';
import { resolveNativeType } from './resolve/native-type.js';
import { scopeOfSymbol, type TypeScope } from './resolve/scope.js';

/** The two halves of a declared type, before they are combined or anything is inherited. */
export interface WrittenType {
  readonly native: Type | undefined;
  readonly documented: Type | undefined;
  readonly node: TypeNode | undefined;
}

/** Copies field by field. A spread would give each copy its own hidden class, and slow all code that reads scopes. */
function withNames(scope: TypeScope, names: NameContext): DocScope {
  const { codebase, file, role, self, host, routine, templates, subjectOf, notes, dependencies } = scope;
  return { codebase, file, role, self, host, routine, templates, subjectOf, notes, dependencies, names };
}

const NO_NAMES: NameContext = { namespace: '', classes: new Map(), constants: new Map() };

export class FunctionSymbol implements Callee {
  readonly doc: Docblock;
  /** For the types in its docblock and its body. */
  readonly scope: TypeScope;
  readonly ownTemplates: readonly TemplateDecl[];
  private readonly subjects = new Map<string, TemplateDecl>();
  private knownDocScope: DocScope | undefined;
  private resolvedParams: readonly WrittenType[] | undefined;
  private resolvedReturn: WrittenType | undefined;
  private resolvedSignature: Signature | undefined;

  constructor(
    readonly displayName: string,
    readonly decl: FunctionLike,
    outer: TypeScope,
  ) {
    this.doc = docblockWithAttributes(decl);
    const subjectOf = (name: string): Type | undefined => this.subjectOf(name);
    const scope = scopeOfSymbol(outer, { subjectOf, routine: outer.routine ?? displayName });
    const site = 'name' in decl ? 'function' : 'closure';
    [this.ownTemplates, this.scope] = declareTemplates(this.doc.templates, site, displayName, scope, this.names);
  }

  get isBuiltin(): boolean {
    return this.scope.role === 'builtin';
  }

  get takesAnyArguments(): boolean {
    return this.decl.readsAllArguments || this.doc.flags.has('variadic');
  }

  get purity(): Purity {
    const { flags } = this.doc;
    if (flags.has('pure')) return 'pure';
    if (flags.has('mutation-free')) return 'mutation-free';
    return flags.has('external-mutation-free') ? 'external-mutation-free' : 'impure';
  }

  get signature(): Signature {
    this.scope.dependencies.use();
    if (this.resolvedSignature) return this.resolvedSignature;
    // Resolving a default value may ask for this very signature.
    this.resolvedSignature = signatureOf([], MIXED);
    return (this.resolvedSignature = this.scope.dependencies.record(() =>
      this.withinNativeTypes(this.buildSignature()),
    ));
  }

  get writtenParams(): readonly WrittenType[] {
    this.scope.dependencies.use();
    return (this.resolvedParams ??= this.scope.dependencies.record(() =>
      this.decl.params.map((param) => this.resolveParam(param)),
    ));
  }

  get writtenReturn(): WrittenType {
    const { returnType } = this.decl;
    const node = this.doc.returns;
    // A condition in the result looks at the parameters' types.
    void this.writtenParams;
    return (this.resolvedReturn ??= this.scope.dependencies.record(() => ({
      native: returnType && resolveNativeType(returnType, this.scope),
      documented: this.resolve(node),
      node,
    })));
  }

  /** Whether anything, own or inherited, declares the result. */
  get declaresReturn(): boolean {
    return this.decl.returnType !== undefined || this.doc.returns !== undefined;
  }

  get returnsFromDocblock(): boolean {
    return this.signature.returns !== this.writtenReturn.native;
  }

  /** The type that `@global` gives a variable. */
  globalType(name: string): Type | undefined {
    const tag = this.doc.globals.find((each) => each.name === name);
    return tag && resolveType(tag.type, { ...this.docScope, notes: undefined });
  }

  resolve(node: TypeNode | undefined): Type | undefined {
    return node && resolveType(node, this.docScope);
  }

  private get docScope(): DocScope {
    return (this.knownDocScope ??= withNames(this.scope, this.names));
  }

  protected get names(): NameContext {
    return this.decl.doc?.names ?? NO_NAMES;
  }

  protected buildSignature(): Signature {
    const { codebase } = this.scope;
    const plain = this.decl.params.map((param, position) => this.buildParameter(param, position));
    const { native, documented } = this.writtenReturn;
    const hasTemplate = documented !== undefined && templatesIn(documented).size > 0;
    const refined = documented && refineNative(codebase, native, documented);
    const returns =
      refined && !hasTemplate && !this.isBuiltin ? keepNativeNull(native, refined) : (refined ?? native ?? MIXED);
    const names = this.decl.params.map((param) => param.name.name);
    const assertions = this.doc.asserts.map((tag) => resolveAssertion(tag, names, this.docScope));
    // Every type is resolved by now, so every subject of a condition is known.
    const params =
      this.subjects.size === 0
        ? plain
        : plain.map((param) => ({ ...param, subject: this.subjects.get(`$${param.name}`) }));
    return { templates: [...this.ownTemplates, ...this.subjects.values()], params, returns, assertions };
  }

  /** Limits the signature by the native types. It runs last, so that it also applies to inherited types. */
  private withinNativeTypes(signature: Signature): Signature {
    if (this.isBuiltin) return signature;
    const { scope } = this;
    // A closure's bare classes get their type arguments from its context, not from defaults.
    const isClosure = !('name' in this.decl);
    const settle = (type: Type, native: Type | undefined, limit: Type | undefined): Type =>
      type === native && !isClosure ? withDefaultArguments(scope, type) : limitTemplates(scope.codebase, limit, type);
    const params = signature.params.map((param, position) => {
      const native = this.writtenParams[position]?.native;
      const isImplicitlyNullable = native && this.decl.params[position]?.default?.kind === 'null';
      const limit = isImplicitlyNullable ? nullable(native) : native;
      const isPlain = isImplicitlyNullable && limit && isSameType(limit, param.type);
      const type = settle(param.type, isPlain ? param.type : native, limit);
      return type === param.type ? param : { ...param, type };
    });
    const { native } = this.writtenReturn;
    const limit = this.limitsResult(signature) ? native : undefined;
    return { ...signature, params, returns: settle(signature.returns, native, limit) };
  }

  /** Whether the body must show that its template is of the native type (leniency: native-result). */
  private limitsResult({ templates, params, returns }: Signature): boolean {
    const { native } = this.writtenReturn;
    if (!native || !hasTemplates(returns) || accepts(this.scope.codebase, native, OBJECT)) return false;
    const isPassedWhole = (decl: TemplateDecl): boolean =>
      params.some(({ type }) => someMember(type, (atom) => atom.kind === 'template' && atom.decl === decl));
    const found = templates.filter((decl) => !isPassedWhole(decl));
    return !someMember(returns, (atom) => atom.kind === 'template' && found.includes(atom.decl));
  }

  private resolveParam(param: Param): WrittenType {
    const native = param.type && resolveNativeType(param.type, this.scope);
    const tag = this.doc.params.find((each) => each.name === param.name.name);
    const inline = param.doc && !tag ? docblockOf(param.doc).vars[0]?.type : undefined;
    let documented =
      inline && param.doc ? resolveType(inline, { ...this.scope, names: param.doc.names }) : this.resolve(tag?.type);
    // `@param int[] $rest` describes the collected arguments; `@param int ...$rest` describes each.
    if (
      param.variadic &&
      tag &&
      !tag.variadic &&
      documented?.kind === 'array' &&
      native?.kind !== 'array' &&
      documented.fields.size === 0
    ) {
      documented = documented.value;
    }
    return { native, documented, node: tag?.type ?? inline };
  }

  private buildParameter(param: Param, position: number): Parameter {
    const { native, documented } = this.writtenParams[position] ?? {};
    const { name } = param.name;
    const declared = documented
      ? keepNativeNull(native, refineNative(this.scope.codebase, native, documented))
      : (native ?? MIXED);
    const value = param.default && constantType(param.default, this.scope);
    const defaultType = value && !isError(value) ? value : undefined;
    const isImplicitlyNullable =
      param.default?.kind === 'null' &&
      !someMember(declared, (atom) => atom.kind === 'template' && atom.decl.bound === MIXED) &&
      !hasNullInBound(declared);
    return {
      name,
      type: isImplicitlyNullable ? nullable(declared) : declared,
      optional:
        param.variadic ||
        (param.default !== undefined &&
          this.decl.params.slice(position).every((later) => later.default ?? later.variadic)),
      variadic: param.variadic,
      byRef: param.byRef,
      inferFrom: this.absorbedTemplates(position),
      callback:
        declared.kind === 'union'
          ? declared.members.find((atom) => atom.kind === 'callable' && atom.signature)
          : undefined,
      outType: this.resolve(this.doc.paramOuts.find((tag) => tag.name === name)?.type),
      defaultType,
      closureThis: this.resolve(this.doc.closureThis.find((tag) => tag.name === name)?.type),
      subject: undefined,
      docblockOnly: !native && !this.isBuiltin,
    };
  }

  private absorbedTemplates(position: number): Type | undefined {
    const { node, documented } = this.writtenParams[position] ?? {};
    if (node?.kind !== 'union' || !documented || this.ownTemplates.length === 0) return undefined;
    const kept = templatesIn(documented);
    const lost = node.members
      .flatMap((member) => this.resolve(member) ?? [])
      .filter((type) => mentions(type, (decl) => !kept.has(decl)));
    return lost.length > 0 ? union(lost) : undefined;
  }

  private subjectOf(name: string): Type | undefined {
    const position = this.decl.params.findIndex((param) => `$${param.name.name}` === name);
    if (position < 0 && name !== 'func_num_args()') return undefined;
    const own = this.resolvedParams && this.ownTemplateAt(position);
    if (own) return own;
    const bound = (): Type => (position < 0 ? NON_NEGATIVE_INT : this.typeOfParam(position));
    const kind = position < 0 ? 'argument-count' : 'parameter';
    const subject =
      this.subjects.get(name) ?? declareTemplate(name, this.displayName, () => ({ bound: bound() }), { kind });
    this.subjects.set(name, subject);
    return templateType(subject);
  }

  private typeOfParam(position: number): Type {
    const written = this.resolvedParams?.[position];
    const type = written?.documented ? keepNativeNull(written.native, written.documented) : (written?.native ?? MIXED);
    const param = this.decl.params[position];
    // A condition may test a variadic parameter as one argument or as the array of all.
    if (param?.variadic) return union([type, arrayOf(ARRAY_KEY, type)]);
    return param?.default?.kind === 'null' ? nullable(type) : type;
  }

  /** A parameter that alone binds a template is tested through it, so that each branch sees the template narrowed. */
  private ownTemplateAt(position: number): Type | undefined {
    const type = this.writtenParams[position]?.documented;
    if (type?.kind !== 'template' || !this.ownTemplates.includes(type.decl) || this.decl.params[position]?.variadic)
      return undefined;
    const isShared = this.writtenParams.some(
      ({ documented }, other) => other !== position && documented && templatesIn(documented).has(type.decl),
    );
    return isShared ? undefined : type;
  }
}
