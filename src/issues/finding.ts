// What a check reports, before levels, suppression and positions are applied.
import type { IssueName } from './catalogue.js';

export interface Finding {
  type: IssueName;
  /** One character per byte, like the source that it quotes. */
  message: string;
  /** Byte offsets in the checked file. */
  start: number;
  end: number;
  /** Native types alone decide it, so a suppression under a related name is not meant for it. */
  hasOneName?: boolean;
  /** The starts of the findings that this one sums up. A comment that is not Psalm's own for them silences it too. */
  causes?: readonly number[];
  /** It is about the use of a missing class, and is left out if the file has another report of that class. */
  mayRepeat?: boolean;
  /** Why, and what to do about it: one line each. */
  reasons?: readonly string[];
  /** Reasons that are about another place in the file. */
  related?: readonly { readonly offset: number; readonly text: string }[];
  /** The class, `Class::member`, function or variable that the finding is about. */
  symbol?: string;
  /** A second name that handlers know it by, such as that of an inherited member in the class that it is used on. */
  otherSymbol?: string;
}
