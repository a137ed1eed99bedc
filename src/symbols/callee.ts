// What a call needs to know about the thing it calls.
import type { Docblock } from '../parser/docblock/ast.js';
import type { Visibility } from '../parser/php/ast.js';
import type { Signature, Type } from '../types/model.js';
import type { ClassSymbol } from './class-symbol.js';

export type Purity = 'pure' | 'mutation-free' | 'external-mutation-free' | 'impure';

export interface Callee {
  readonly displayName: string;
  readonly signature: Signature;
  readonly doc: Docblock;
  readonly purity: Purity;
  readonly isBuiltin: boolean;
  readonly takesAnyArguments: boolean;
  readonly returnsFromDocblock: boolean;
}

/** A declared method, or one that a `@method` tag describes. Its types are in terms of `owner`'s templates. */
export interface Method extends Callee {
  readonly name: string;
  /** The class that declares it, or that uses the trait that does. */
  readonly owner: ClassSymbol;
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly thisOut: Type | undefined;
  readonly ifThisIs: Type | undefined;
}
