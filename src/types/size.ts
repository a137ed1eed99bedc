// How large a type is when written out. Parts are shared, so a type can double on each line of code that builds it.
import type { Type } from './model.js';
import { childrenOf } from './traverse.js';

const sizes = new WeakMap<Type, number>();

export function sizeOf(type: Type): number {
  const children = childrenOf(type);
  if (children.length === 0) return 1;
  let size = sizes.get(type);
  if (size === undefined) sizes.set(type, (size = children.reduce((sum, child) => sum + sizeOf(child), 1)));
  return size;
}
