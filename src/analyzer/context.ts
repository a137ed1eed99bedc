// The state of checking one body. Its parts are in context/.
import type { IssueName } from '../issues/catalogue.js';
import type { Span } from '../parser/php/ast.js';
import type { Purity } from '../symbols/callee.js';
import type { ClassSymbol } from '../symbols/class-symbol.js';
import type { Codebase } from '../symbols/codebase.js';
import type { FunctionSymbol } from '../symbols/function-symbol.js';
import type { TypeScope } from '../symbols/resolve/scope.js';
import { LIMITS } from '../types/limits.js';
import { BodyResult } from './context/body-result.js';
import { ControlFlow } from './context/control-flow.js';
import { EnclosingSyntax } from './context/enclosing-syntax.js';
import { ExpressionFacts } from './context/expression-facts.js';
import { References } from './context/references.js';
import { ValueFacts } from './context/value-facts.js';
import type { Details, FileCheck } from './file-check.js';
import { Scope } from './flow/scope.js';
import { type Trial, truncation } from './trial.js';
import type { WideningPass } from './widening/passes.js';
import type { Claims } from './widening/unshared.js';

export class Context {
  readonly h: Codebase;
  scope = new Scope();
  namespace = '';
  /** The purity that the body declares. */
  purity: Purity = 'impure';
  readonly facts = new ExpressionFacts();
  readonly values = new ValueFacts();
  readonly result = new BodyResult();
  readonly control = new ControlFlow();
  readonly enclosing = new EnclosingSyntax();
  references = new References();
  /** The new objects that have just been read, and whose arguments may still widen. */
  claims: Claims | undefined;
  /** The classes whose existence the code has tested, in lower case. */
  readonly askedClasses: Set<string>;
  /** The number of closures that this body is in, itself included. */
  private readonly depth: number;

  constructor(
    readonly check: FileCheck,
    readonly types: TypeScope,
    readonly widening: WideningPass,
    readonly fn?: FunctionSymbol,
    readonly outer?: Context,
  ) {
    this.h = check.codebase;
    this.depth = outer ? outer.depth + 1 : 0;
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

  /** Starts a pass that can be taken back whole: what it reports, and what it does to the body's state. */
  startTrial(): Trial {
    const { scope, references, result, control } = this;
    const { hasSideEffects } = result;
    const [savedScope, savedReferences] = [scope.copy(), references.isEmpty ? undefined : new References(references)];
    const output = this.startOutputTrial();
    const jumps = control.jumps.flatMap(({ breaks, continues }) => [breaks, continues]);
    const truncate = truncation([control.decisions, ...control.watchedWrites, ...jumps]);
    return {
      findings: output.findings,
      undo: () => {
        output.undo();
        truncate();
        this.scope = scope.resetTo(savedScope);
        if (savedReferences ?? !this.references.isEmpty) this.references = new References(savedReferences);
        result.hasSideEffects = hasSideEffects;
      },
    };
  }

  /** Gives the result of a pass that is then taken back. */
  peek<T>(work: () => T): T {
    return undone(this.startTrial(), work);
  }

  /** Does work whose effects on the variables are wanted, but not what it reports, returns or yields. */
  silently<T>(work: () => T): T {
    return undone(this.startOutputTrial(), work);
  }

  /** Like `silently`, for code that has just been checked for a scope that covers this one. */
  again<T>(work: () => T): T {
    const { control } = this;
    const { isRepeating } = control;
    control.isRepeating = true;
    const result = this.silently(work);
    control.isRepeating = isRepeating;
    return result;
  }

  /** Whether this is a closure so deep in others that checking it afresh each time would take exponential time. */
  get isDeeplyNested(): boolean {
    return this.depth >= LIMITS.freshClosures;
  }

  private startOutputTrial(): Trial {
    const { returns, yields, sentToDelegates, casePass } = this.result;
    const lists = [returns, yields, sentToDelegates, this.values.unknown, this.widening.demands];
    return this.check.startTrial(casePass ? [...lists, casePass.returnChecks] : lists);
  }
}

function undone<T>(trial: Trial, work: () => T): T {
  const result = work();
  trial.undo();
  return result;
}
