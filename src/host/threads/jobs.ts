// Shares a list of files between threads. Each starts in its own range, since adjacent files use the same symbols.

export interface Jobs {
  /** Positions among the checked files. */
  readonly positions: readonly number[];
  /** In shared memory: a flag for each job that is taken, then their count. */
  readonly claims: Int32Array;
  readonly threads: number;
}

export function createJobs(positions: readonly number[], threads: number): Jobs {
  return {
    positions,
    threads,
    claims: new Int32Array(new SharedArrayBuffer((positions.length + 1) * Int32Array.BYTES_PER_ELEMENT)),
  };
}

export function takenCount({ claims, positions }: Jobs): number {
  return Atomics.load(claims, positions.length);
}

/** A thread goes forward through its own range, then backward through the others, to meet their owners late. */
export function* takeJobs<T>({ positions, claims, threads }: Jobs, thread: number, items: readonly T[]): Generator<T> {
  const { length } = positions;
  const [start, end] = [Math.floor((length * thread) / threads), Math.floor((length * (thread + 1)) / threads)];
  for (let step = 0; step < length; step++) {
    const job = start + step < end ? start + step : (end - 1 - step + length) % length;
    if (Atomics.exchange(claims, job, 1) === 1) continue;
    Atomics.add(claims, length, 1);
    yield items[positions[job] ?? -1] as T;
  }
}
