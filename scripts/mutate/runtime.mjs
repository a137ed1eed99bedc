// What instrumented code calls at each condition. The bundle and the unbundled source share one state.
const { env = {}, getBuiltinModule } = globalThis.process ?? {};

/** `off` is the branch that is never taken. While `taken` is set, each branch that is taken is added to it. */
export const state = (globalThis.canticleMutation ??= {
  off: Number(env.MUTATE_OFF ?? -1),
  taken: env.MUTATE_LOG === undefined ? undefined : new Set(),
});

export function takeBranch(id, condition) {
  if (!condition) return false;
  if (state.taken && !state.taken.has(id)) {
    state.taken.add(id);
    // Written at once, because a thread or a command may be ended at any time.
    if (env.MUTATE_LOG) getBuiltinModule('node:fs').appendFileSync(env.MUTATE_LOG, `${id}\n`);
  }
  return id !== state.off;
}
