// Types go out to plugins as handles, which show nothing of the type model.
import type { Type } from '../../types/model.js';
import type * as Public from './types.js';

class Handle {
  readonly #type: Type;

  constructor(type: Type) {
    this.#type = type;
  }

  static typeIn(value: unknown): Type | undefined {
    return value instanceof Handle ? value.#type : undefined;
  }
}

export function wrap(type: Type): Public.Type {
  return new Handle(type) as unknown as Public.Type;
}

export function unwrap(handle: unknown, what = 'an argument'): Type {
  const type = Handle.typeIn(handle);
  if (!type) throw new Error(`${what} must be a type from the call or from call.parseType`);
  return type;
}
