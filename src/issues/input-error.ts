// The error for a run that cannot start or finish because of what it was given.

/** Its message is complete by itself, and is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
