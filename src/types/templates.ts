// Templates, and the other types that are known only by a bound.
import { idOf } from './identity.js';
import type { Symbolic, TemplateDecl, TemplateType, Type } from './model.js';
import { MIXED, NEVER } from './scalars.js';

interface TemplateParts {
  bound?: Type | undefined;
  lowerBound?: Type | undefined;
  default?: Type | undefined;
}

// eslint-disable-next-line no-restricted-syntax -- Only tells templates apart. No result depends on its value.
let serial = 0;

/** Bounds resolve on first use, because they may mention the template itself or a class that is still being read. */
class LazyTemplate implements TemplateDecl {
  readonly serial = serial++;
  private parts: TemplateParts | undefined;

  constructor(
    readonly kind: TemplateDecl['kind'],
    readonly name: string,
    readonly owner: string,
    readonly variance: TemplateDecl['variance'],
    readonly widens: boolean,
    private readonly resolve: () => TemplateParts,
  ) {}

  get bound(): Type {
    return this.resolved().bound ?? MIXED;
  }

  get lowerBound(): Type | undefined {
    return this.resolved().lowerBound;
  }

  get default(): Type | undefined {
    return this.resolved().default;
  }

  private resolved(): TemplateParts {
    if (this.parts) return this.parts;
    this.parts = {};
    const parts = this.resolve();
    // A circular bound, as in `T of U, U of T`, becomes `mixed`, so that walks through bounds end.
    const isCircular = parts.bound !== undefined && this.isReachedFrom(parts.bound);
    this.parts = isCircular ? { ...parts, bound: MIXED } : parts;
    return this.parts;
  }

  private isReachedFrom(type: Type): boolean {
    if (type.kind === 'union') return type.members.some((member) => this.isReachedFrom(member));
    return type.kind === 'template' && (type.decl === this || this.isReachedFrom(boundOf(type)));
  }
}

export function declareTemplate(
  name: string,
  owner: string,
  resolve: () => TemplateParts,
  options?: Partial<Pick<TemplateDecl, 'kind' | 'variance' | 'widens'>>,
): TemplateDecl {
  const { kind = 'declared', variance = 'invariant', widens = false } = options ?? {};
  return new LazyTemplate(kind, name, owner, variance, widens, resolve);
}

export function templateType(decl: TemplateDecl): TemplateType {
  return { kind: 'template', decl, narrowed: undefined };
}

export function isSymbolic(type: Type): type is Symbolic {
  return type.kind === 'template' || type.kind === 'computed';
}

function declaredBound(type: Symbolic): Type {
  return type.kind === 'template' ? type.decl.bound : type.bound;
}

export function boundOf(type: Symbolic): Type {
  return type.narrowed ?? declaredBound(type);
}

/** The same unknown type, now known to lie within `bound`. */
export function withBound(type: Symbolic, bound: Type): Type {
  if (bound.kind === 'never') return NEVER;
  if (bound === boundOf(type)) return type;
  return withNarrowing(type, idOf(bound) === idOf(declaredBound(type)) ? undefined : bound);
}

export function withNarrowing(type: Symbolic, narrowed: Type | undefined): Symbolic {
  if (narrowed === type.narrowed) return type;
  if (type.kind === 'template') return { kind: 'template', decl: type.decl, narrowed };
  return { kind: 'computed', operator: type.operator, operands: type.operands, bound: type.bound, narrowed };
}
