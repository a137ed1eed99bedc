// The answers that a comparison can give, from best to worst.

export const Fit = {
  Yes: 0,
  /** The input is too vague to tell, because `mixed` or `array-key` occurs in it. */
  MixedCoercion: 1,
  /** The input is wider than the target: some of its values fit. */
  Coercion: 2,
  /** A scalar of another kind, which PHP converts unless types are strict. */
  ScalarMismatch: 3,
  No: 4,
} as const;

export type Fit = (typeof Fit)[keyof typeof Fit];

export function worst(a: Fit, b: Fit): Fit {
  return a > b ? a : b;
}

export function fitIf(holds: boolean, otherwise: Fit = Fit.No): Fit {
  return holds ? Fit.Yes : otherwise;
}

/** Inside a container nothing is converted, so a scalar of another kind simply does not fit. */
export function nested(fit: Fit): Fit {
  return fit === Fit.ScalarMismatch ? Fit.No : fit;
}
