// Computes a value on first use.

export function once<T>(compute: () => T): () => T {
  return memoized<void, T>(compute);
}

export function memoized<K, T>(compute: (key: K) => T): (key: K) => T {
  const results = new Map<K, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}
