// Checks that a covariant or contravariant template occurs only where its variance allows, in all that a class exposes.
import type { Span } from '../../parser/php/ast.js';
import type { Method } from '../../symbols/callee.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { declaredSupertype } from '../../symbols/inherited-arguments.js';
import { signatureOn } from '../../symbols/members/member-types.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import type { Signature, Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { occurrencesIn, type Position } from '../../types/positions.js';
import { printType } from '../../types/print.js';
import { NEVER } from '../../types/scalars.js';
import type { FileCheck } from '../file-check.js';
import { onlyThrows, placeOf, suppresses } from '../overrides/override.js';

/** A type that a class exposes, in a supertype, a member or a tag. */
interface ExposedType {
  readonly type: Type;
  readonly position: Position;
  readonly at: Span;
  /** Names the place, in a message. */
  readonly what: string;
  /** Allows a covariant template in any position, because no input can be stored (leniency: mutation-free). */
  readonly storesNothing?: boolean;
}

export function checkVariance(check: FileCheck, symbol: ClassSymbol): void {
  if (symbol.templates.every((decl) => decl.variance === 'invariant')) return;
  const exposures = [...ofSupertypes(symbol), ...ofMembers(symbol), ...ofTags(symbol)];
  const reported = new Set<string>();
  for (const { type, position: start, at, what, storesNothing } of exposures) {
    for (const [decl, position] of occurrencesIn(check.codebase, type, start)) {
      if (decl.variance === 'invariant' || decl.variance === position || !symbol.templates.includes(decl)) continue;
      const key = `${at.start} ${decl.name}`;
      if ((storesNothing && decl.variance === 'covariant') || reported.has(key)) continue;
      reported.add(key);
      const place = `${printType(type)} as ${what}`;
      const message = `${decl.name} is ${decl.variance}, but ${place} makes its position ${position}`;
      check.report('InvalidTemplateParam', at, message, {
        reasons: [`declare ${decl.name} with a plain @template, or keep it out of ${position} positions`],
      });
    }
  }
}

function* ofSupertypes(symbol: ClassSymbol): Generator<ExposedType> {
  const at = symbol.decl.name;
  for (const ancestor of symbol.selfAndAncestors()) {
    if (ancestor === symbol || ancestor.templates.length === 0) continue;
    // A docblock may also give arguments to an ancestor that is only inherited.
    const type = declaredSupertype(symbol, ancestor);
    if (type.args.length === 0) continue;
    // For PHP's own invariant templates, the class's methods are checked instead: PHP has no read-only ArrayAccess.
    const variances = ancestor.templates.map(({ variance }) =>
      ancestor.isBuiltin && variance === 'invariant' ? 'bivariant' : undefined,
    );
    const direct = variances.some(Boolean) ? classType(type.name, type.args, { variances }) : type;
    yield { type: direct, position: 'covariant', at, what: 'a supertype' };
    if (direct !== type) yield* ofBuiltinMethods(symbol, ancestor);
  }
}

function* ofBuiltinMethods(symbol: ClassSymbol, ancestor: ClassSymbol): Generator<ExposedType> {
  for (const name of new Set(ancestor.selfAndAncestors().flatMap((each) => [...each.methods.keys()]))) {
    const method = symbol.findMethod(name);
    if (!method || (method.isAbstract && symbol.isImmutable) || onlyThrows(method)) continue;
    const signature = signatureOn(symbol.scope.codebase, method, symbol.thisType);
    // Skip the parameters that the method documents itself, which `ofMembers` covers.
    const params = signature.params.map((param, position) =>
      method.owner === symbol && method.writtenParams[position]?.documented ? { ...param, type: NEVER } : param,
    );
    yield* ofMethod(method, { ...signature, params }, symbol.decl.name);
  }
}

/** A trait's members are checked as the class's own, so a trait that only returns its T may get a covariant T. */
function* ofMembers(symbol: ClassSymbol): Generator<ExposedType> {
  const counts = (member: MethodSymbol | PropertySymbol): boolean =>
    member.scope.host === symbol || !suppresses(member, 'InvalidTemplateParam');
  for (const method of symbol.methods.values()) {
    if (counts(method)) yield* ofMethod(method, writtenSignature(method), placeOf(symbol, method));
  }
  for (const property of symbol.properties.values()) {
    if (property.isStatic || property.visibility === 'private' || !counts(property)) continue;
    const { type, isReadable, isWritable, promotion, written } = property;
    // An inherited type is checked where the supertype gets its arguments.
    if (!written.documented && property.inheritedType()) continue;
    const position = !isWritable ? 'covariant' : isReadable ? 'invariant' : 'contravariant';
    const node = written.node ?? promotion?.constructor.writtenParams[promotion.position]?.node;
    const what = `the type of the ${isWritable ? 'writable' : 'read-only'} property $${property.name}`;
    yield { type, position, at: placeOf(symbol, property, node), what };
  }
}

/** Leaves out inherited types, which are checked where the supertype gets its arguments. */
function writtenSignature(method: MethodSymbol): Signature {
  const { signature, doc } = method;
  return {
    templates: method.ownTemplates,
    params: signature.params.map((param, position) => {
      const isOwn = method.writtenParams[position]?.documented !== undefined;
      return isOwn ? param : { ...param, type: NEVER };
    }),
    returns: method.writtenReturn.documented ?? NEVER,
    assertions: doc.asserts.length > 0 ? signature.assertions : [],
    thisOut: doc.thisOut && method.thisOut,
  };
}

/**
 * Skips constructors and static methods, which have no receiver, and private methods, whose receiver is nearly always
 * `$this` (leniency: private-variance).
 */
function* ofMethod(method: Method, signature: Signature, whole: Span): Generator<ExposedType> {
  if (method.isStatic || method.visibility === 'private' || method.name.toLowerCase() === '__construct') return;
  const real = method instanceof MethodSymbol ? method : undefined;
  // A method of a trait or an ancestor is reported at `whole`, because its source is elsewhere.
  const place = (node: Span | undefined): Span => (whole === real?.decl.name && node ? node : whole);
  const storesNothing = method.purity === 'pure' || method.purity === 'mutation-free';
  const of = `of ${method.displayName}`;
  const inputs: ExposedType[] = [];
  for (const [index, { name, type, byRef, outType, closureThis }] of signature.params.entries()) {
    const common = { at: place(real?.writtenParams[index]?.node), what: `parameter $${name} ${of}`, storesNothing };
    inputs.push({ ...common, type, position: byRef && !outType ? 'invariant' : 'contravariant' });
    for (const given of [outType, closureThis]) if (given) yield { ...common, type: given, position: 'covariant' };
  }
  yield* inputs;
  // A plain getter's result gets no leniency: the object still holds it, and the caller may change it.
  const isFresh = storesNothing && !real?.returnedProperty;
  const at = place(real?.writtenReturn.node);
  yield { type: signature.returns, position: 'covariant', at, what: `the result ${of}`, storesNothing: isFresh };
  const common = { at: whole, storesNothing };
  if (signature.thisOut)
    yield { ...common, type: signature.thisOut, position: 'covariant', what: `the @self-out ${of}` };
  for (const { root, test, negated } of signature.assertions) {
    if (typeof root === 'number' && test !== 'truthy')
      yield { ...common, type: test, position: negated ? 'contravariant' : 'covariant', what: `an assertion ${of}` };
  }
  // A parameter of type `U of T` puts T in a contravariant position too.
  const { codebase } = method.owner.scope;
  const incoming = inputs.flatMap(({ type, position }) => occurrencesIn(codebase, type, position));
  for (const decl of signature.templates) {
    const what = `the bound of ${decl.name} ${of}`;
    if (incoming.some(([each, position]) => each === decl && position !== 'covariant'))
      yield { ...common, type: decl.bound, position: 'contravariant', what };
    if (decl.lowerBound) yield { ...common, type: decl.lowerBound, position: 'covariant', what };
  }
}

function* ofTags(symbol: ClassSymbol): Generator<ExposedType> {
  const { magic, doc, decl } = symbol;
  for (const method of magic.methods.values()) {
    yield* ofMethod(method, method.signature, doc.methods.includes(method.tag) ? method.tag : decl.name);
  }
  const directions = [
    [magic.readable, 'covariant'],
    [symbol.isImmutable ? [] : magic.writable, 'contravariant'],
  ] as const;
  for (const [properties, position] of directions) {
    for (const [name, { type }] of properties) {
      const at = doc.properties.find((tag) => tag.name === name) ?? decl.name;
      yield { type, position, at, what: `the type of the property $${name}` };
    }
  }
  for (const type of magic.mixins) yield { type, position: 'covariant', at: decl.name, what: 'a mixin' };
}
