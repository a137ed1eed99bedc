// An immutable map whose versions share their unchanged parts. Changing one, or comparing two, costs in step with the
// difference and not with the size.

const BITS = 4;
const MASK = 2 ** BITS - 1;

type Entry<V> = readonly [key: string, value: V];
/** A leaf holds entries, and a node above it holds nodes. */
type Node<V> = readonly (Node<V> | Entry<V> | undefined)[];
export type Difference<V> = readonly [key: string, ours: V | undefined, theirs: V | undefined];

const EMPTY: Node<never> = [];

/** Keys are listed in the order in which any version first had them. */
export class PersistentMap<V> {
  /** `slots` numbers the keys, for all versions. `shift` is the number of bits that the nodes below the root take. */
  constructor(
    private readonly slots = new Map<string, number>(),
    private readonly root: Node<V> = EMPTY,
    private readonly shift = 0,
  ) {}

  get(key: string): V | undefined {
    const slot = this.slots.get(key);
    if (slot === undefined || slot >>> this.shift > MASK) return undefined;
    let node: Node<V> | undefined = this.root;
    for (let shift = this.shift; node && shift > 0; shift -= BITS)
      node = node[(slot >>> shift) & MASK] as Node<V> | undefined;
    return (node?.[slot & MASK] as Entry<V> | undefined)?.[1];
  }

  /** An undefined value removes the key. */
  with(key: string, value: V | undefined): PersistentMap<V> {
    const slot = this.slots.get(key) ?? this.slots.size;
    this.slots.set(key, slot);
    let { shift } = this;
    while (slot >>> shift > MASK) shift += BITS;
    const change = (node: Node<V>, level: number): Node<V> => {
      const [copy, index] = [node.slice(), (slot >>> level) & MASK];
      if (level > 0) copy[index] = change((node[index] ?? EMPTY) as Node<V>, level - BITS);
      else copy[index] = value === undefined ? undefined : [key, value];
      return copy;
    };
    return new PersistentMap(this.slots, change(this.rootAt(shift), shift), shift);
  }

  entries(): Entry<V>[] {
    return this.differences(new PersistentMap(this.slots)).map(([key, value]) => [key, value as V]);
  }

  /** The keys whose values are not the same in `other`, which must be a version of the same map. */
  differences(other: PersistentMap<V>): Difference<V>[] {
    const found: Difference<V>[] = [];
    const visit = (ours: Node<V>, theirs: Node<V>, level: number): void => {
      for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
        const [mine, its] = [ours[index], theirs[index]];
        if (mine === its) continue;
        if (level > 0) visit((mine ?? EMPTY) as Node<V>, (its ?? EMPTY) as Node<V>, level - BITS);
        else if (mine?.[1] !== its?.[1]) found.push([(mine ?? its)?.[0], mine?.[1], its?.[1]] as Difference<V>);
      }
    };
    const shift = Math.max(this.shift, other.shift);
    if (this !== other) visit(this.rootAt(shift), other.rootAt(shift), shift);
    return found;
  }

  private rootAt(shift: number): Node<V> {
    let { root } = this;
    for (let level = this.shift; level < shift; level += BITS) root = [root];
    return root;
  }
}
