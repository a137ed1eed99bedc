// What is known about variables at one point of a body.
import { LIMITS } from '../../types/limits.js';
import type { ClassType, Type } from '../../types/model.js';
import { PersistentMap } from './persistent-map.js';

export interface Binding {
  readonly type: Type;
  /** Identifies the value: each parameter and each assignment gives a new one, and narrowing keeps it. */
  readonly valueId: number;
  readonly maybeUndefined: boolean;
  readonly fromDocblock: boolean;
  /** Code that we do not follow may have changed it, so no test of it is called redundant. */
  readonly isUncertain: boolean;
  /** Holds an object that this body made, and so may change without side effects. */
  readonly isOwnObject: boolean;
  /** Its type before any test narrowed it. */
  readonly base: Type | undefined;
  /** For a property that has been set to `[]`: the arrays that its declared type allows, which a call may fill it to. */
  readonly whenFilled: Type | undefined;
  /** For a new object that only this variable holds: its type with the arguments that may still widen. */
  readonly open: ClassType | undefined;
}

/** Two states that met in a merge. Learning which one holds for one variable tells about the others. */
export interface Correlation {
  readonly alternatives: readonly [Scope, Scope];
  /** The variables that differ, each with the value id that it must still have. */
  readonly valueIds: ReadonlyMap<string, number>;
}

/** The value id of a path that the body has tested, but has not assigned. */
export const NOT_ASSIGNED = 0;

// eslint-disable-next-line no-restricted-syntax -- Only orders values. No result depends on where it starts.
let lastValueId = 0;

export function newValueId(): number {
  return ++lastValueId;
}

export function bindingOf(type: Type, details?: Partial<Binding>): Binding {
  return {
    type,
    valueId: details?.valueId ?? newValueId(),
    maybeUndefined: details?.maybeUndefined ?? false,
    fromDocblock: details?.fromDocblock ?? false,
    isUncertain: details?.isUncertain ?? false,
    isOwnObject: details?.isOwnObject ?? false,
    base: details?.base,
    whenFilled: details?.whenFilled,
    open: details?.open,
  };
}

export function isVariablePath(path: string): boolean {
  return /^[?&]|^[$#][\w\x80-\xff]*$/.test(path);
}

/** Whether `path` reads through `root`, or uses it as an index. */
export function dependsOn(path: string, root: string): boolean {
  for (let at = path.indexOf(root); at >= 0; at = path.indexOf(root, at + 1)) {
    const next = path[at + root.length];
    if ((at === 0 || path[at - 1] === '[') && (next === '[' || next === '-' || next === ']' || next === ':'))
      return true;
  }
  return false;
}

const NO_CORRELATIONS: readonly Correlation[] = [];
const NO_BINDINGS = new Map<string, Binding>();

export class Scope {
  /** `impossible`: the types rule this code out. It is checked all the same, since docblocks can be wrong. */
  state: 'live' | 'impossible' | 'dead' = 'live';
  /** After `extract`, `include` and the like, any variable may exist. */
  isOpen = false;
  /** Makes impossible code dead. It is set in a pass that assumes narrower types than are declared. */
  endsWhenImpossible = false;
  correlations = NO_CORRELATIONS;
  /** Longer paths, such as `$a->b`. A copy shares the map until one side writes to it. */
  private pathMap = NO_BINDINGS;
  private ownsPaths = false;

  constructor(private variableMap = new PersistentMap<Binding>()) {}

  get variables(): PersistentMap<Binding> {
    return this.variableMap;
  }

  get paths(): ReadonlyMap<string, Binding> {
    return this.pathMap;
  }

  get isDead(): boolean {
    return this.state === 'dead';
  }

  copy(state = this.state): Scope {
    const copy = new Scope(this.variableMap).resetTo(this);
    copy.state = state;
    return copy;
  }

  /** Makes this scope a copy of another. */
  resetTo(other: Scope): this {
    this.state = other.state;
    this.isOpen = other.isOpen;
    this.endsWhenImpossible = other.endsWhenImpossible;
    this.correlations = other.correlations;
    this.variableMap = other.variableMap;
    this.pathMap = other.pathMap;
    this.ownsPaths = other.ownsPaths = false;
    return this;
  }

  markImpossible(): void {
    if (this.state === 'live') this.state = this.endsWhenImpossible ? 'dead' : 'impossible';
  }

  get(path: string): Binding | undefined {
    return this.variableMap.get(path) ?? (this.pathMap.size > 0 ? this.pathMap.get(path) : undefined);
  }

  set(path: string, binding: Binding): void {
    if (this.variableMap.get(path) ?? isVariablePath(path)) this.variableMap = this.variableMap.with(path, binding);
    else if (this.writablePaths().set(path, binding).size > LIMITS.rememberedPaths) this.forgetOldPaths();
  }

  delete(path: string): void {
    if (this.variableMap.get(path)) this.variableMap = this.variableMap.with(path, undefined);
    else if (this.pathMap.has(path)) this.writablePaths().delete(path);
  }

  /** Forgets what was known through `path`, which now has another value. */
  forgetBelow(path: string): void {
    for (const other of this.pathMap.keys()) if (dependsOn(other, path)) this.delete(other);
  }

  /** Halves the paths. Assigned ones go first, since code relies more on what it has tested. */
  private forgetOldPaths(): void {
    const isTested = ([, { valueId }]: [string, Binding]): number => Number(valueId === NOT_ASSIGNED);
    this.pathMap = new Map(
      [...this.pathMap].sort((a, b) => isTested(a) - isTested(b)).slice(-LIMITS.rememberedPaths / 2),
    );
  }

  private writablePaths(): Map<string, Binding> {
    if (!this.ownsPaths) this.pathMap = new Map(this.pathMap);
    this.ownsPaths = true;
    return this.pathMap;
  }
}
