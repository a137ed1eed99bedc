// The state of checking one body.
import type { IssueName } from '../issues/catalogue.js';
import type { Comment, Expr, Span } from '../parser/php/ast.js';
import type { Purity } from '../symbols/callee.js';
import type { ClassSymbol } from '../symbols/class-symbol.js';
import type { Codebase } from '../symbols/codebase.js';
import type { FunctionSymbol } from '../symbols/function-symbol.js';
import type { TypeScope } from '../symbols/resolve/scope.js';
import type { Entry } from '../types/iteration.js';
import type { Assertion, Type } from '../types/model.js';
import type { CasePass } from './conditional-results.js';
import type { BoundAssertion } from './conditions/assertions.js';
import type { Decision } from './conditions/repeats.js';
import type { Checkpoint, Details, FileCheck } from './file-check.js';
import { Scope, type Binding } from './flow/scope.js';
import type { UnknownValue } from './flow/unknown-values.js';
import type { Mismatch } from './mismatch.js';
import type { WideningPass } from './widening/passes.js';
import type { Claims } from './widening/unshared.js';

export interface Jumps {
  readonly breaks: Scope[];
  readonly continues: Scope[];
  readonly isSwitch: boolean;
}

export interface Returned {
  readonly type: Type;
  readonly mismatches: readonly Mismatch[];
  readonly scope: Scope;
}

export interface Annotation {
  readonly type: Type;
  readonly at: Span;
  /** For a `@var` without a name, the one assignment that it is about. */
  readonly assignment?: Expr;
}

/** `source`, such as `get_class($a)`, was read when its argument had this `origin`. */
interface TypeName {
  readonly source: Expr;
  readonly path: string;
  readonly valueId: number;
  readonly loopDepth: number;
}

interface ContextCheckpoint {
  readonly file: Checkpoint;
  readonly returns: number;
  readonly yields: number;
  readonly unknownValues: number;
  readonly demands: number;
}

export class Context {
  readonly h: Codebase;
  scope = new Scope();
  namespace = '';
  /** What the body has promised, and whether it has been seen to have side effects. */
  purity: Purity = 'impure';
  hasSideEffects = false;
  /** What `return` is checked against, and what the caller of a closure would like. */
  declaredReturn: Type | undefined;
  expectedReturn: Type | undefined;
  /** Set in a pass for one branch of a conditional result. */
  casePass: CasePass | undefined;
  /** The operand of the `throw` being checked. */
  thrown: Expr | undefined;
  /** The operand of the `return` being checked. */
  returnedValue: Expr | undefined;
  /** For a closure that is one test: what a true result says about its parameters. */
  guards: Assertion[] | undefined;

  readonly returns: Returned[] = [];
  readonly yields: Entry[] = [];
  /** What the generators behind `yield from` expect to be sent, in a closure that declares no result. */
  readonly sentToDelegates: Type[] = [];
  readonly jumps: Jumps[] = [];
  readonly unknownValues: UnknownValue[] = [];
  readonly decisions: Decision[] = [];
  loopDepth = 0;
  undefinedReads = 0;
  readonly loopHeads = new Map<Span, Scope>();
  /** One list for each enclosing `try` or by-reference closure. */
  readonly watchedWrites: [path: string, binding: Binding][][] = [];

  /** Facts about the expressions inferred so far. */
  readonly inferred = new Map<Expr, Type>();
  readonly fromDocblock = new Set<Expr>();
  readonly repeatableCalls = new Set<Expr>();
  /** Properties read under `isset` and its kin, whose type has a null added for being missing. */
  readonly optionalReads = new Set<Expr>();
  /** The type that a link of a `?->` chain has when the chain gets that far. */
  readonly chainTypes = new Map<Expr, Type>();
  /** Paths for the subjects of `switch` and `match` that have none of their own. */
  readonly temporaries = new Map<Expr, string>();
  /** For each call, one list for each method that it may reach. */
  readonly callAssertions = new Map<Expr, BoundAssertion[][]>();

  /** The origins of the values that came from arithmetic. */
  readonly calculated = new Set<number>();
  /** The variables that hold the name of another's class or type, by origin. */
  typeNames: Map<number, TypeName> | undefined;
  /** The counters of the enclosing `for` loops. */
  readonly counters: string[] = [];
  /** Under `@`, a missing element is expected. */
  isSilenced = false;

  /** Statement docblocks with `@satisfies` or `@template-params`, by the expression that they are about. */
  readonly expressionDocs = new Map<Expr, Comment>();
  /** `@var` types that wait for an assignment in the current statement. */
  annotatedPaths: ReadonlyMap<string, Annotation> | undefined;
  /** The variable that the closure being inferred is assigned to, and so may call itself through. */
  assignedVariable: string | undefined;
  /** The places that a write to a variable also changes. */
  readonly references = new Map<string, Expr[]>();
  /** The innermost loop or branch being checked, and the one in which each reference was made. */
  block: Span | undefined;
  readonly referenceBlocks = new Map<string, Span>();
  /** The types that closures holding a variable by reference may write to it. */
  readonly sharedVariables = new Map<string, Type>();
  /** The `use` clauses that hold a variable by reference. */
  readonly captures = new Map<string, Set<Span>>();
  /** The variables that another name may refer to. */
  readonly aliased = new Set<string>();
  claims: Claims | undefined;
  /** The expression of the current statement, whose value is not used. */
  discarded: Expr | undefined;
  /** The types that by-reference parameters and static variables must keep. */
  readonly constraints = new Map<string, Type>();
  /** The classes whose existence the code has tested, in lower case. */
  readonly askedClasses: Set<string>;

  constructor(
    readonly check: FileCheck,
    readonly types: TypeScope,
    readonly widening: WideningPass,
    readonly fn?: FunctionSymbol,
    readonly outer?: Context,
  ) {
    this.h = check.codebase;
    this.askedClasses = outer?.askedClasses ?? new Set();
  }

  get self(): ClassSymbol | undefined {
    return this.types.self;
  }

  /** A trait's code is shared, so what is certain for one class that uses it need not be for another. */
  get isInTrait(): boolean {
    return this.types.host?.flavor === 'trait';
  }

  /** The method or function that this body, or the closure that it is, belongs to. */
  get enclosingFunction(): FunctionSymbol | undefined {
    return this.outer ? this.outer.enclosingFunction : this.fn;
  }

  report(type: IssueName, at: Span, message: string, details?: Details): void {
    this.check.report(type, at, message, details);
  }

  checkpoint(): ContextCheckpoint {
    return {
      file: this.check.checkpoint(),
      returns: this.returns.length,
      yields: this.yields.length,
      unknownValues: this.unknownValues.length,
      demands: this.widening.demands.length,
    };
  }

  restore(checkpoint: ContextCheckpoint): void {
    this.check.restore(checkpoint.file);
    this.returns.length = checkpoint.returns;
    this.yields.length = checkpoint.yields;
    this.unknownValues.length = checkpoint.unknownValues;
    this.widening.demands.length = checkpoint.demands;
  }

  /** Does work whose findings are not wanted. */
  silently<T>(work: () => T): T {
    const checkpoint = this.checkpoint();
    const result = work();
    this.restore(checkpoint);
    return result;
  }

  setFromDocblock(expr: Expr, fromDocblock: boolean): void {
    if (fromDocblock) this.fromDocblock.add(expr);
    else if (this.fromDocblock.size > 0) this.fromDocblock.delete(expr);
  }
}
