// Finds the properties that a constructor sets on every path, following its calls on the same object.
import type { Argument, Expr, ExprOf, Span, Stmt, StmtOf } from '../../parser/php/ast.js';
import type { Callee } from '../../symbols/callee.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { findCalledFunction, findNamedClass } from '../../symbols/resolve/class-names.js';
import { isThis } from '../../symbols/syntax.js';
import { parameterAt } from '../../types/objects.js';

/** The properties set so far. Undefined in unreachable code. */
type Assigned = ReadonlySet<PropertySymbol> | undefined;

interface Frame {
  readonly method: MethodSymbol;
  /** A subclass may override the called method, so its writes to private properties do not count. */
  readonly isOverridable: boolean;
  readonly returns: Assigned[];
  /** One for each enclosing loop or switch, innermost last. */
  readonly jumps: Jumps[];
}

/** The states at each `break` and `continue` that targets one loop or switch. */
type Jumps = Record<'break' | 'continue', Assigned[]>;

const NONE: ReadonlySet<PropertySymbol> = new Set();
const SHORT_CIRCUITS = new Set(['&&', '||', '??']);

/** The properties that are set in all the reachable states. */
function meet(states: readonly Assigned[]): Assigned {
  const [first, ...others] = states.filter((state) => state !== undefined);
  return first && new Set([...first].filter((property) => others.every((state) => state.has(property))));
}

export class ConstructorWalk {
  /** Where the constructor itself first reads a property that no path has set yet. */
  readonly earlyReads = new Map<PropertySymbol, Span>();
  private readonly setOnSomePath = new Set<PropertySymbol>();
  /** What each method sets by itself, so that it is walked once. */
  private readonly effects = new Map<string, Assigned>();
  private readonly frames: Frame[] = [];
  private state: Assigned = NONE;

  constructor(private readonly symbol: ClassSymbol) {}

  run(method: MethodSymbol, isOverridable = false): Assigned {
    const key = `${isOverridable} ${method.displayName}`;
    if (this.effects.has(key)) return this.effects.get(key);
    this.effects.set(key, NONE);
    const before = this.state;
    const frame: Frame = { method, isOverridable, returns: [], jumps: [] };
    this.frames.push(frame);
    this.state = NONE;
    for (const param of method.decl.params) if (param.promotion) this.set(this.propertyNamed(param.name.name));
    this.block(method.readBody() ?? []);
    const effect = meet([this.state, ...frame.returns]);
    this.frames.pop();
    this.state = before;
    this.effects.set(key, effect);
    return effect;
  }

  hasRun(method: MethodSymbol): boolean {
    return this.effects.has(`false ${method.displayName}`);
  }

  private get frame(): Frame {
    return this.frames.at(-1) as Frame;
  }

  /** The state after `work`, begun from `from`. */
  private branch(from: Assigned, work: () => void): Assigned {
    this.state = from;
    work();
    return this.state;
  }

  private optionally(work: () => void): void {
    const before = this.state;
    work();
    this.state = before;
  }

  private block(statements: readonly Stmt[]): void {
    for (const statement of statements) if (this.state) this.statement(statement);
  }

  private statement(statement: Stmt): void {
    switch (statement.kind) {
      case 'if':
        return this.ifStatement(statement);
      case 'switch':
        return this.breakable((continues) => this.switchStatement(statement, continues));
      case 'try':
        return this.tryStatement(statement);
      case 'while':
      case 'do':
      case 'for':
      case 'foreach':
        return this.breakable((continues) => this.loop(statement, continues));
      case 'break':
      case 'continue':
        this.frame.jumps.at(-statement.levels)?.[statement.kind].push(this.state);
        this.state = undefined;
        return;
      case 'return':
        this.parts(statement.value);
        this.frame.returns.push(this.state);
        this.state = undefined;
        return;
      case 'block':
        return this.block(statement.body);
      case 'expression':
        return this.expression(statement.value);
      case 'echo':
        return this.parts(statement.values);
      default:
    }
  }

  private breakable(work: (continues: readonly Assigned[]) => void): void {
    const jumps: Jumps = { break: [], continue: [] };
    this.frame.jumps.push(jumps);
    work(jumps.continue);
    this.frame.jumps.pop();
    this.state = meet([this.state, ...jumps.break]);
  }

  private ifStatement({ branches, else: otherwise }: StmtOf<'if'>): void {
    const ends: Assigned[] = [];
    for (const { test, body } of branches) {
      this.expression(test);
      this.optionally(() => ends.push(this.branch(this.state, () => this.block(body))));
    }
    this.block(otherwise ?? []);
    this.state = meet([this.state, ...ends]);
  }

  private switchStatement({ subject, cases }: StmtOf<'switch'>, continues: readonly Assigned[]): void {
    this.expression(subject);
    const entry = this.state;
    for (const { body } of cases) this.branch(entry, () => this.block(body));
    // In a switch, `continue` acts as `break`.
    this.state = meet([this.state, ...continues]);
    if (cases.every((each) => each.test)) this.state = meet([this.state, entry]);
  }

  private tryStatement(statement: StmtOf<'try'>): void {
    const entry = this.state;
    const bodies = [statement.body, ...statement.catches.map((clause) => clause.body)];
    const { returns } = this.frame;
    const earlier = returns.length;
    const end = meet(bodies.map((body) => this.branch(entry, () => this.block(body))));
    const last = this.branch(entry, () => this.block(statement.finally ?? []));
    const withLast = (state: Assigned): Assigned => state && last && new Set([...state, ...last]);
    returns.push(...returns.splice(earlier).map(withLast));
    this.state = withLast(end);
  }

  private loop(
    loop: StmtOf<'while'> | StmtOf<'do'> | StmtOf<'for'> | StmtOf<'foreach'>,
    continues: readonly Assigned[],
  ): void {
    if (loop.kind === 'do') {
      this.block(loop.body);
      this.state = meet([this.state, ...continues]);
      if (this.state) this.expression(loop.test);
    } else {
      this.parts(
        loop.kind === 'for' ? [...loop.init, ...loop.tests] : loop.kind === 'while' ? loop.test : loop.subject,
      );
      this.optionally(() => this.block(loop.body));
    }
    const isEndless =
      loop.kind === 'for'
        ? loop.tests.length === 0
        : loop.kind !== 'foreach' && loop.test.kind === 'bool' && loop.test.value;
    if (isEndless) this.state = undefined;
  }

  private expression(expr: Expr): void {
    switch (expr.kind) {
      case 'assign':
        if (expr.byRef) this.write(expr.value);
        else this.expression(expr.value);
        return this.write(expr.target);
      case 'binary':
      case 'compound-assign':
        return this.operation(expr);
      case 'property':
        return this.read(expr);
      case 'isset':
        // A property under `isset` counts as set, because the code handles both cases.
        return expr.values.forEach((value) => this.set(this.propertyOf(value)));
      case 'ternary':
        this.expression(expr.test);
        return this.oneOf([expr.then, expr.else]);
      case 'match':
        this.expression(expr.subject);
        return this.oneOf(expr.arms.map((arm) => arm.value));
      case 'throw':
      case 'exit':
        this.state = undefined;
        return;
      case 'call':
      case 'method-call':
      case 'static-call':
        return this.call(expr);
      case 'new':
        return this.parts(expr.args);
      case 'closure':
      case 'empty':
        return;
      default:
        return this.parts(Object.values(expr));
    }
  }

  /** Visits the expressions among the fields of a node that has no control flow of its own. */
  private parts(node: unknown): void {
    if (Array.isArray(node)) return node.forEach((part) => this.parts(part));
    if (typeof node !== 'object' || node === null || 'isDoc' in node) return;
    if ('kind' in node) this.expression(node as Expr);
    else this.parts(Object.values(node));
  }

  private operation(expr: ExprOf<'binary'> | ExprOf<'compound-assign'>): void {
    const [left, right] = expr.kind === 'binary' ? [expr.left, expr.right] : [expr.target, expr.value];
    if (expr.operator !== '??' || (left.kind !== 'property' && left.kind !== 'offset')) this.expression(left);
    if (SHORT_CIRCUITS.has(expr.operator)) this.optionally(() => this.expression(right));
    else this.expression(right);
    if (expr.kind === 'compound-assign') this.write(left);
  }

  private oneOf(options: readonly (Expr | undefined)[]): void {
    const entry = this.state;
    this.state = meet(options.map((option) => this.branch(entry, () => this.parts(option))));
  }

  private propertyNamed(name: string): PropertySymbol | undefined {
    const own = this.frame.method.owner.properties.get(name);
    return own?.visibility === 'private' ? own : this.symbol.findProperty(name);
  }

  private propertyOf(expr: Expr): PropertySymbol | undefined {
    return expr.kind === 'property' && isThis(expr.target) && expr.name.kind === 'identifier'
      ? this.propertyNamed(expr.name.name)
      : undefined;
  }

  private set(property: PropertySymbol | undefined): void {
    if (!property) return;
    this.setOnSomePath.add(property);
    if (this.state && !(this.frame.isOverridable && property.visibility === 'private'))
      this.state = new Set([...this.state, property]);
  }

  private read(expr: ExprOf<'property'>): void {
    const property = this.propertyOf(expr);
    if (!property) this.expression(expr.target);
    else if (this.frames.length === 1 && !this.setOnSomePath.has(property) && !this.earlyReads.has(property))
      this.earlyReads.set(property, expr);
  }

  private write(target: Expr): void {
    if (target.kind === 'array') target.items.forEach((item) => item && this.write(item.value));
    else if (target.kind === 'offset') this.write(target.target);
    else if (target.kind === 'property' && !isThis(target.target)) this.expression(target.target);
    else this.set(this.propertyOf(target));
  }

  private call(expr: ExprOf<'call'> | ExprOf<'method-call'> | ExprOf<'static-call'>): void {
    if (expr.kind === 'call') {
      const { codebase } = this.symbol.scope;
      const { callee } = expr;
      if (callee.kind !== 'name') this.expression(callee);
      const found = callee.kind === 'name' ? findCalledFunction(codebase, callee) : undefined;
      return this.pass(expr.args, found);
    }
    if (expr.kind === 'method-call') this.expression(expr.target);
    const method = expr.isReference ? undefined : this.methodOf(expr);
    this.pass(expr.args, method);
    if (!method?.decl.body || method.isStatic || method.decl.isGenerator || !this.symbol.isA(method.owner.name)) return;
    const isFixed =
      expr.kind === 'static-call' || method.visibility === 'private' || method.isFinal || this.symbol.isFinal;
    const effect = this.run(method, this.frame.isOverridable || !isFixed);
    this.state = this.state && effect && new Set([...this.state, ...effect]);
  }

  private methodOf(expr: ExprOf<'method-call'> | ExprOf<'static-call'>): MethodSymbol | undefined {
    const { owner, scope } = this.frame.method;
    if (expr.name.kind !== 'identifier') return undefined;
    if (expr.kind === 'static-call') {
      if (expr.class.kind !== 'name') return undefined;
      return (expr.class.name === 'static' ? this.symbol : findNamedClass(scope, expr.class.name))?.findMethod(
        expr.name.name,
      );
    }
    if (!isThis(expr.target)) return undefined;
    const own = owner.findMethod(expr.name.name);
    return own?.visibility === 'private' ? own : this.symbol.findMethod(expr.name.name);
  }

  private pass(args: readonly Argument[], callee: Callee | undefined): void {
    const params = callee?.signature.params ?? [];
    args.forEach(({ name, value }, position) => {
      const param = name ? params.find((each) => each.name === name.name) : parameterAt(params, position);
      if (param?.byRef) this.write(value);
      else this.expression(value);
    });
    if (callee?.signature.returns.kind === 'never') this.state = undefined;
  }
}
