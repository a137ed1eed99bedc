// Makes the signatures of an override and the overridden method comparable. The override's templates are solved
// against those of the overridden method, which stay fixed because its callers choose them.
import type { Method } from '../../symbols/callee.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import type { Atom, Signature, TemplateDecl, Type } from '../../types/model.js';
import { classType, parameterAt, withStatic } from '../../types/objects.js';
import { ERROR, NEVER } from '../../types/scalars.js';
import { Solver } from '../../types/solver.js';
import { substitute, substituteSignature } from '../../types/substitute.js';
import { declareTemplate, templateType } from '../../types/templates.js';
import { mapSignature } from '../../types/traverse.js';
import { mapMembers } from '../../types/union.js';

export type Bindings = ReadonlyMap<TemplateDecl, Type>;

/** The signature with the type arguments that `symbol` gives, and with that class for `static`. */
export function signatureIn(symbol: ClassSymbol, method: Method, role: 'override' | 'overridden'): Signature {
  const { owner, thisOut, ifThisIs } = method;
  const args = symbol.argumentsFor(owner.name);
  // A missing argument becomes the error type, because it is reported at the class.
  const types = new Map<TemplateDecl, Type>(
    owner === symbol ? [] : owner.templates.map((decl, at) => [decl, args[at] ?? ERROR]),
  );
  const self = withStatic(symbol.thisType, false);
  const mapped = substituteSignature(
    symbol.scope.codebase,
    { ...method.signature, thisOut, ifThisIs },
    { types, self, keepsConditions: true },
  );
  // A result of plain `self` or `static` says nothing about type arguments, so it agrees with any.
  const isPlainSelf = (atom: Atom): boolean =>
    atom === self || (atom.kind === 'class' && atom.name === self.name && !atom.args.length);
  const anySelf = role === 'overridden' ? classType(self.name) : self;
  return { ...mapped, returns: mapMembers(mapped.returns, (atom) => (isPlainSelf(atom) ? anySelf : atom)) };
}

/** Copies the templates, because an override that inherits its docblock shares them, and must be solved separately. */
export function withFreshTemplates(h: Hierarchy, signature: Signature): Signature {
  if (signature.templates.length === 0) return signature;
  const change = (type: Type): Type => substitute(h, type, { types, keepsConditions: true });
  const copies = new Map(
    signature.templates.map((decl) => {
      const parts = (): { bound: Type; lowerBound?: Type } => ({
        bound: change(decl.bound),
        lowerBound: decl.lowerBound && change(decl.lowerBound),
      });
      return [decl, declareTemplate(decl.name, decl.owner, parts, { kind: decl.kind })];
    }),
  );
  const types: Bindings = new Map([...copies].map(([decl, copy]) => [decl, templateType(copy)]));
  const mapped = mapSignature(signature, change);
  const params = mapped.params.map((param) => ({ ...param, subject: param.subject && copies.get(param.subject) }));
  return { ...mapped, params, templates: [...copies.values()] };
}

/** The signature, and a variant in which each parameter that a condition tests has its subject template as its type. */
export function readingsOf(signature: Signature): Signature[] {
  if (!signature.params.some(({ subject }) => subject)) return [signature];
  const params = signature.params.map((param) =>
    param.subject ? { ...param, type: templateType(param.subject) } : param,
  );
  return [signature, { ...signature, params }];
}

/** The bindings to try for the override's templates: the overridden method's templates, then solved types. */
export function candidateBindings(h: Hierarchy, ours: Signature, theirs: Signature): Bindings[] {
  if (ours.templates.length === 0) return [new Map()];
  const subjects = new Map<TemplateDecl, Type>();
  ours.params.forEach(({ subject }, position) => {
    const offered = parameterAt(theirs.params, position);
    if (subject && offered) subjects.set(subject, offered.subject ? templateType(offered.subject) : offered.type);
  });
  const paired = new Map([...pairTemplates(ours, theirs), ...subjects]);
  const fits = (types: Bindings, decl: TemplateDecl): boolean =>
    accepts(h, substitute(h, decl.bound, { types }), types.get(decl) ?? NEVER);
  const usable = new Map([...paired].filter(([decl]) => subjects.has(decl) || fits(paired, decl)));
  return [
    solve(h, ours, theirs, usable, false),
    solve(h, ours, theirs, subjects, false),
    solve(h, ours, theirs, subjects, true),
  ];
}

/** Pairs templates by name, and the rest in order. */
function pairTemplates(ours: Signature, theirs: Signature): Bindings {
  const named = ({ templates, params }: Signature): TemplateDecl[] =>
    templates.filter((decl) => !params.some(({ subject }) => subject === decl));
  const [own, others] = [named(ours), named(theirs)];
  const spare = others.filter(({ name }) => !own.some((decl) => decl.name === name));
  return new Map(
    own.flatMap((decl) => {
      const match = others.find(({ name }) => name === decl.name) ?? spare.shift();
      return match ? [[decl, templateType(match)] as const] : [];
    }),
  );
}

/** With `byResult`, the overridden result also constrains the templates, as one in an invariant result needs. */
export function solve(h: Hierarchy, ours: Signature, theirs: Signature, given: Bindings, byResult: boolean): Bindings {
  if (given.size === ours.templates.length) return given;
  const solver = new Solver(h, ours.templates);
  for (const [decl, type] of given) solver.fix(decl, type);
  if (byResult) solver.pass(theirs.returns, ours.returns);
  theirs.params.forEach(({ type }, position) => {
    const param = parameterAt(ours.params, position);
    if (param) solver.pass(type, param.type, position);
  });
  solver.expect(ours.returns, theirs.returns);
  solver.bindConditions(ours.returns);
  return new Map([...solver.solve().types, ...given]);
}
