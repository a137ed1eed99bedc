// Using a member of an object whose arguments were inferred: they grow with writes, and are fixed by an alias.
import type { Expr } from '../../parser/php/ast.js';
import type { Method } from '../../symbols/callee.js';
import { propertyTypeOn } from '../../symbols/members/member-types.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { ARRAY } from '../../types/arrays.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { isSameType } from '../../types/identity.js';
import { intersect } from '../../types/intersect.js';
import type { ClassType, Signature, TemplateDecl, Type, Use, WideningLimit } from '../../types/model.js';
import { classType, parameterAt } from '../../types/objects.js';
import { takesIn } from '../../types/positions.js';
import { MIXED, NEVER, UNDETERMINED } from '../../types/scalars.js';
import { type Solution, Solver } from '../../types/solver.js';
import { declareTemplate, templateType } from '../../types/templates.js';
import { childrenOf, mentions } from '../../types/traverse.js';
import { generalize } from '../../types/widen.js';
import type { Pairing } from '../calls/arguments.js';
import { changesNothing, signatureThrough } from '../calls/invoke.js';
import type { MethodCall } from '../calls/methods.js';
import type { Context } from '../context.js';
import { readsOf } from '../flow/reads.js';
import { demand, demandWritten, explainFixed, explainInferred } from './demands.js';
import { fix, openAt, withArguments } from './open-type.js';
import { type Claim, claim, useAt } from './unshared.js';

/** The arguments of a receiver that are solved along with a call. */
export interface Growth {
  /** The receiver with a template in the place of each argument that may grow. */
  readonly receiver: ClassType;
  readonly templates: readonly TemplateDecl[];
  /** For the results that are built from those templates. */
  readonly wideningLimits: ReadonlyMap<TemplateDecl, WideningLimit>;
  grown(solution: Solution): ClassType;
}

/**
 * A literal or an array grows within its kind. An argument that began empty or has a declared limit grows to
 * its limit.
 */
function growthBound(h: Hierarchy, arg: Type, { source, widest: limit }: WideningLimit): Type | undefined {
  if (source === 'default') return undefined;
  return source === 'inferred'
    ? intersect(h, arg.kind === 'array' ? ARRAY : generalize(h, arg, 'refinements'), limit)
    : limit;
}

/** The object's class with its own templates as arguments. Seen through it, a member shows which ones it uses. */
function genericForm(h: Hierarchy, object: ClassType): [ClassType, readonly TemplateDecl[]] {
  const templates = h.findClass(object.name)?.templates ?? [];
  return [classType(object.name, templates.map(templateType)), templates];
}

/** `inputs` are the types that values go into, as seen through the generic form. */
function growthOf(
  h: Hierarchy,
  object: ClassType,
  inputs: readonly Type[],
  use: Use,
  mayGrow: (decl: TemplateDecl, index: number) => boolean,
): Growth | undefined {
  const fixed = fix(h, object, use);
  const wideningLimits = new Map<TemplateDecl, WideningLimit>();
  const growing = genericForm(h, object)[1].map((own, index) => {
    const [held = NEVER, wideningLimit, closed] = [
      object.args[index],
      object.wideningLimits?.[index],
      fixed.wideningLimits?.[index],
    ];
    if (
      !wideningLimit ||
      !closed ||
      !mayGrow(own, index) ||
      !inputs.some((type) => mentions(type, (each) => each === own))
    )
      return undefined;
    const bound = growthBound(h, held, wideningLimit);
    const lowerBound = wideningLimit.source === 'unknown' ? undefined : held;
    const decl = bound && declareTemplate(own.name, object.name, () => ({ bound, lowerBound }));
    if (decl) wideningLimits.set(decl, closed);
    return decl;
  });
  if (wideningLimits.size === 0) return undefined;
  const receiver = classType(
    object.name,
    fixed.args.map((arg, index) => (growing[index] ? templateType(growing[index]) : arg)),
    {
      ...fixed,
      wideningLimits: fixed.wideningLimits?.map((wideningLimit, index) => (growing[index] ? undefined : wideningLimit)),
    },
  );
  const grown = ({ types, undetermined }: Solution): ClassType => {
    const args = object.args.map((arg, index) => {
      const decl = growing[index];
      const type = decl && !undetermined.has(decl) ? (types.get(decl) ?? arg) : arg;
      return isSameType(type, arg) ? arg : type;
    });
    return args.every((arg, index) => arg === object.args[index]) ? object : withArguments(object, args);
  };
  return { receiver, templates: [...wideningLimits.keys()], wideningLimits, grown };
}

/** Starts each growing template from what the receiver holds. */
export function seedGrowth(solver: Solver, growth: Growth | undefined): void {
  for (const decl of growth?.templates ?? []) if (decl.lowerBound) solver.add(decl, 'lower', decl.lowerBound, false);
}

/** The object once the values have gone into the types that `inputsOn` gives for a receiver. */
function grownBy(
  h: Hierarchy,
  object: ClassType,
  inputsOn: (receiver: ClassType) => readonly Type[],
  values: readonly (Type | undefined)[],
  use: Use,
  mayGrow: (decl: TemplateDecl, index: number) => boolean,
): ClassType {
  const growth = growthOf(h, object, inputsOn(genericForm(h, object)[0]), use, mayGrow);
  if (!growth) return object;
  const solver = new Solver(h, growth.templates);
  seedGrowth(solver, growth);
  inputsOn(growth.receiver).forEach((input, index) => values[index] && solver.pass(values[index], input));
  return growth.grown(solver.solve());
}

/** Whether a value of this type could go on reading or writing the object's argument. Plain values are copies. */
function isView(type: Type, decl: TemplateDecl): boolean {
  if (type.kind === 'union' || type.kind === 'array') return childrenOf(type).some((child) => isView(child, decl));
  return type.kind !== 'template' && mentions(type, (each) => each === decl);
}

/** Whether a call lets another holder rely on an argument. The signature decides, since the body is generic in it. */
function makesAlias(h: Hierarchy, signature: Signature, decl: TemplateDecl, isResultUsed: boolean): boolean {
  const { params, templates, returns, assertions, ifThisIs } = signature;
  const isIn = (type: Type | undefined): boolean => type !== undefined && mentions(type, (each) => each === decl);
  const isRead = (type: Type): boolean => takesIn(h, type, decl);
  return (
    (isResultUsed && isView(returns, decl)) ||
    isIn(ifThisIs) ||
    params.some(
      (param) => isRead(param.type) || isIn(param.closureThis) || (param.byRef && isIn(param.outType ?? param.type)),
    ) ||
    templates.some((own) => isRead(own.bound) || isIn(own.lowerBound)) ||
    assertions.some(({ test }) => test !== 'truthy' && isView(test, decl))
  );
}

/** One method call on an object with inferred arguments. */
export class ReceiverUse {
  readonly growth: Growth | undefined;
  /** The type through which the method is seen. */
  readonly receiver: ClassType;
  private readonly claimed: Claim | undefined;
  private readonly isAliased: boolean = false;
  private readonly use: Use;
  private readonly findings: number;

  constructor(
    private readonly ctx: Context,
    private readonly call: MethodCall,
    private readonly method: Method,
    private readonly object: ClassType,
  ) {
    const { h } = ctx;
    const { target, args, at } = call;
    const variable = target?.kind === 'assign' ? target.target : target;
    const isReadAgain = (): boolean =>
      variable?.kind === 'variable' &&
      readsOf(args.map(({ expr }) => expr)).some(({ name }) => name === undefined || name === variable.name);
    const claimed = claim(ctx, target, object);
    this.claimed = claimed && !isReadAgain() ? claimed : undefined;
    this.use = useAt(call.nameAt, `used in a call of ${method.displayName}, which may keep a reference to it`);
    this.findings = ctx.check.findings.length;
    this.receiver = object;
    const isReadOnly = changesNothing(method);
    if (!this.claimed && !(isReadOnly && args.length > 0)) return;
    const [generic, templates] = genericForm(h, object);
    const signature = signatureThrough(ctx, method, generic, generic);
    const open = this.claimed?.open ?? object;
    const isOpen = (index: number): boolean => this.claimed !== undefined && openAt(open, index) !== undefined;
    // For a method that stores nothing, a covariant argument may widen even if the object is shared.
    const isUpcast = (decl: TemplateDecl): boolean => isReadOnly && decl.variance === 'covariant';
    this.isAliased = templates.some(
      (decl, index) => isOpen(index) && makesAlias(h, signature, decl, ctx.enclosing.discarded !== at),
    );
    const inputs =
      args.length > 0
        ? [...signature.params.map(({ type }) => type), ...signature.templates.map(({ bound }) => bound)]
        : [];
    const base = this.isAliased ? withDeclaredLimits(open, object) : open;
    this.growth = growthOf(
      h,
      base,
      inputs,
      this.use,
      (decl, index) => (isOpen(index) && !!openAt(base, index)) || isUpcast(decl),
    );
    const seen = this.growth?.receiver ?? (this.claimed ? fix(h, open, this.use) : object);
    this.receiver = this.claimed && !this.isAliased ? withHeldArguments(seen, open) : seen;
  }

  /** Applies what the call has done to the object. Gives its open type, if it still has one. */
  finish(solution: Solution, pairings: readonly Pairing[]): ClassType | undefined {
    const { ctx, claimed, object } = this;
    const hasUnknown = object.wideningLimits?.some((wideningLimit) => wideningLimit?.source === 'unknown');
    if (ctx.check.findings.length > this.findings || (hasUnknown && !claimed)) this.demandWiderArguments(pairings);
    if (!claimed) return undefined;
    const grown = this.growth?.grown(solution) ?? claimed.open;
    const templates = genericForm(ctx.h, object)[1];
    // A method that stores nothing leaves the arguments as they were, unless an alias relies on the wider ones.
    const isKept = (index: number): boolean =>
      !changesNothing(this.method) || (this.isAliased && templates[index]?.variance !== 'covariant');
    const after = templates.every((_, index) => isKept(index))
      ? grown
      : withArguments(
          claimed.open,
          claimed.open.args.map((arg, index) => (isKept(index) ? (grown.args[index] ?? arg) : arg)),
        );
    if (this.isAliased) claimed.fixAs(fix(ctx.h, after, this.use));
    else claimed.giveBack(after);
    return this.isAliased ? undefined : after;
  }

  private demandWiderArguments(pairings: readonly Pairing[]): void {
    const inputsOn = (receiver: ClassType): Type[] => {
      const { params } = signatureThrough(this.ctx, this.method, receiver, receiver);
      return pairings.map(({ position }) => parameterAt(params, position)?.type ?? MIXED);
    };
    demandGrowth(
      this.ctx,
      this.object,
      inputsOn,
      pairings.map(({ arg }) => arg.type),
      this.findings,
    );
  }
}

/** An object that is about to be shared has its declared limits for arguments. */
function withDeclaredLimits(open: ClassType, fixed: ClassType): ClassType {
  const source = (index: number): ClassType => (openAt(open, index)?.source === 'declared' ? fixed : open);
  const wideningLimits = open.args.map((_, index) => source(index).wideningLimits?.[index]);
  return classType(
    open.name,
    open.args.map((arg, index) => source(index).args[index] ?? arg),
    { ...open, wideningLimits },
  );
}

/** While nothing else holds the object, reading it gives what it holds, and not all that its declared limits allow. */
function withHeldArguments(seen: ClassType, open: ClassType): ClassType {
  const args = seen.args.map((arg, index) =>
    seen.wideningLimits?.[index] && openAt(open, index)?.source === 'declared' ? (open.args[index] ?? arg) : arg,
  );
  return classType(seen.name, args, seen);
}

/** The values were written to an object that could not grow. Notes what it would have needed. */
function demandGrowth(
  ctx: Context,
  object: ClassType,
  inputsOn: (receiver: ClassType) => readonly Type[],
  values: readonly (Type | undefined)[],
  findings: number,
): void {
  const grown = grownBy(ctx.h, object, inputsOn, values, useAt({ start: 0, end: 0 }, ''), () => true);
  const [generic, templates] = genericForm(ctx.h, object);
  const isRefusedFor = (index: number): boolean => {
    const [declared, actual] = [inputsOn(generic), inputsOn(object)];
    return values.some(
      (value, position) =>
        value &&
        mentions(declared[position] ?? MIXED, (decl) => decl === templates[index]) &&
        !accepts(ctx.h, actual[position] ?? MIXED, value),
    );
  };
  object.args.forEach((arg, index) => {
    const [wideningLimit, wider = arg] = [object.wideningLimits?.[index], grown.args[index]];
    const hasFailed = ctx.check.findings.length > findings;
    // A refused write is noted, since a place that the object is later handed to may declare a type that allows it.
    if (wideningLimit?.source === 'inferred' && wider === arg && hasFailed) {
      demand(ctx, wideningLimit, arg, 'refused');
      for (const finding of isRefusedFor(index) ? ctx.check.findings.slice(findings) : [])
        explainInferred(ctx, finding, object, index);
    }
    if (!wideningLimit || wider === arg) return;
    demandWritten(ctx, wideningLimit, wider);
    for (const finding of ctx.check.findings.slice(findings)) {
      explainFixed(ctx, finding, object, index);
      if (arg.kind === 'never' || arg === UNDETERMINED) ctx.widening.writesToEmpty.add(finding);
    }
  });
}

/** The type of a property that is read from `owner`, if the object is open and the read leaves it so. */
export function readOpenProperty(ctx: Context, owner: Expr, type: Type, property: PropertySymbol): Type | undefined {
  const claimed = claim(ctx, owner, type);
  if (!claimed || type.kind !== 'class') return undefined;
  const [generic, templates] = genericForm(ctx.h, type);
  const declared = propertyTypeOn(ctx.h, property, generic);
  if (templates.some((decl, index) => openAt(claimed.open, index) && isView(declared, decl))) return undefined;
  claimed.giveBack(claimed.open);
  const isNarrower = claimed.open.wideningLimits?.some((wideningLimit) => wideningLimit?.source === 'declared');
  return isNarrower ? propertyTypeOn(ctx.h, property, withHeldArguments(type, claimed.open)) : undefined;
}

/** Writes `value` to a property of `owner`. `store` checks it against the property's type, and tells if it fits. */
export function writeInferredProperty(
  ctx: Context,
  owner: Expr,
  object: ClassType,
  property: PropertySymbol,
  value: Type,
  store: (grownType: Type | undefined) => boolean,
): void {
  const { h } = ctx;
  const inputsOn = (receiver: ClassType): Type[] => [propertyTypeOn(h, property, receiver, true)];
  const claimed = claim(ctx, owner, object);
  const findings = ctx.check.findings.length;
  if (!claimed) {
    const hasUnknown = object.wideningLimits?.some((wideningLimit) => wideningLimit?.source === 'unknown');
    if (!store(undefined) || hasUnknown) demandGrowth(ctx, object, inputsOn, [value], findings);
    return;
  }
  const use = useAt(owner, `given a value for ${property.displayName}, which may keep a reference to it`);
  const grown = grownBy(
    h,
    claimed.open,
    inputsOn,
    [value],
    use,
    (_, index) => openAt(claimed.open, index) !== undefined,
  );
  const [generic, templates] = genericForm(h, object);
  const [declared = MIXED] = inputsOn(generic);
  const fixed = fix(h, grown, use);
  if (templates.some((decl) => takesIn(h, declared, decl))) claimed.fixAs(fixed);
  else claimed.giveBack(grown);
  if (!store(inputsOn(fixed)[0])) demandGrowth(ctx, fixed, inputsOn, [value], findings);
}
