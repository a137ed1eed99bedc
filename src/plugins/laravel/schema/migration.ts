// Follows the `up()` of one migration, as far as its values are constant.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Argument, Syntax, SyntaxOf } from '../../api/syntax.js';
import { configValue } from '../config.js';
import { descendants, isFramework, isThis } from '../syntax.js';
import { Blueprint, Definition } from './blueprint.js';
import { type Caller, Connection, RUNS_SQL, type Site } from './connection.js';
import { HOLE, settingName } from './database.js';
import { Arguments, Instance, itemsOf, type Known, pairsOf, textOf } from './values.js';

/** Calls that one migration may make, so that recursion ends. */
const MAX_CALLS = 2000;
const MAX_DEPTH = 20;

interface Frame {
  readonly variables: Map<string, Known>;
  readonly results: Known[];
  /** False in a branch, and after one that may have left. */
  isCertain: boolean;
  inBranch: boolean;
}

class Routine {
  constructor(
    readonly params: readonly string[],
    readonly body: readonly Syntax[],
    readonly captured: ReadonlyMap<string, Known> = new Map(),
  ) {}
}

const FUNCTIONS = new Map<string, (args: Arguments, project: Project) => Known>([
  [
    'config',
    (args, project) => {
      const value = configValue(project, args.text(0, 'key'));
      return value === undefined ? (args.get(1, 'default') ?? settingName(args.text(0, 'key'))) : value;
    },
  ],
  ['env', (args) => args.get(1, 'default')],
  ['collect', (args) => args.get(0, 'value')],
  ['trim', (args) => args.get(0, 'string')],
  [
    'sprintf',
    ({ all: [format, ...rest] }) =>
      textOf(format).replace(/%(\d\$)?[sd]/g, (_, at) => (at ? HOLE : textOf(rest.shift()))),
  ],
]);

export function runMigration(site: Site, path: string, isCertain: boolean): void {
  const statements = site.project.readPhp(path) ?? [];
  const classes = statements
    .map((node) => (node.kind === 'return' ? node.result : node))
    .flatMap((node) => (node?.kind === 'new' ? node.children : (node ?? [])))
    .filter((node) => node.kind === 'class');
  if (classes.length === 0) site.database.open(HOLE);
  for (const declaration of classes) new Migration(site, declaration).run(isCertain);
}

class Migration implements Caller {
  private readonly methods = new Map<string, Syntax & { kind: 'method' }>();
  private readonly properties = new Map<string, Known>();
  connection: Known = null;
  private calls = 0;
  private depth = 0;

  constructor(
    readonly site: Site,
    private readonly declaration: SyntaxOf<'class'>,
  ) {
    for (const node of declaration.children)
      if (node.kind === 'method') this.methods.set(node.name.toLowerCase(), node);
  }

  run(isCertain: boolean): void {
    const call = (name: string): Known => this.invoke(this.ownMethod(name), new Arguments([]), isCertain);
    call('__construct');
    if (this.ownMethod('getconnection')) this.connection = call('getconnection');
    else this.connection = this.property('connection', null);
    call('up');
  }

  /** Its traits and its parent, unless that is Laravel's own. */
  private bases(): ClassInfo[] {
    const { traits, parent } = this.declaration;
    return [...traits, parent ?? ''].flatMap((name) => this.foreignClass(name) ?? []);
  }

  private foreignClass(name: string): ClassInfo | undefined {
    return name.startsWith('Illuminate\\') ? undefined : this.site.project.findClass(name);
  }

  private ownMethod(name: string): Routine | undefined {
    const own = this.methods.get(name);
    if (own) return new Routine(own.params, own.children);
    return this.bases()
      .map((base) => this.methodOf(base, name))
      .find(Boolean);
  }

  private methodOf(owner: ClassInfo | undefined, name: string): Routine | undefined {
    const method = owner?.method(name);
    if (!owner || !method || isFramework(method.source)) return undefined;
    const params = this.site.project.signatureOf(method.typeOn(owner.type()))?.params ?? [];
    return new Routine(
      params.map((param) => param.name),
      method.body(),
    );
  }

  private property(name: string, fallback?: Known): Known {
    if (this.properties.has(name)) return this.properties.get(name);
    const initializer =
      this.declaration.properties.get(name) ??
      this.bases()
        .map((base) => base.property(name)?.initializer())
        .find(Boolean);
    return initializer ? initializer.value : fallback;
  }

  invoke(routine: Known, args: Arguments, isCertain: boolean): Known {
    if (!(routine instanceof Routine)) return this.escape(args.all);
    if (++this.calls > MAX_CALLS || this.depth > MAX_DEPTH) {
      this.site.database.open(HOLE);
      return this.escape(args.all.filter((arg) => arg instanceof Blueprint));
    }
    const frame: Frame = { variables: new Map(routine.captured), results: [], isCertain, inBranch: false };
    routine.params.forEach((name, position) => frame.variables.set(name, args.get(position, name)));
    this.depth++;
    this.runAll(routine.body, frame);
    this.depth--;
    return frame.results.length === 1 ? frame.results[0] : undefined;
  }

  /** Code that is not followed may do anything with a blueprint, and may call a closure. */
  escape(values: readonly Known[]): undefined {
    for (const value of values) {
      if (value instanceof Blueprint) value.open();
      else if (value instanceof Routine) this.invoke(value, new Arguments([]), false);
      else this.escape(itemsOf(value) ?? []);
    }
  }

  private runAll(nodes: readonly Syntax[], frame: Frame): void {
    for (const node of nodes) {
      this.evaluate(node, frame, true);
      if (node.kind === 'return' && !frame.inBranch) return;
    }
  }

  /** Runs code that may run never, or many times. */
  private runPerhaps(nodes: readonly Syntax[], frame: Frame): undefined {
    const all = descendants(nodes);
    forgetAssigned(all, frame);
    this.runAll(nodes, { ...frame, isCertain: false, inBranch: true });
    if (all.some(({ kind }) => kind === 'return' || kind === 'jump')) frame.isCertain = false;
  }

  private evaluate(node: Syntax, frame: Frame, isStatement = false): Known {
    switch (node.kind) {
      case 'variable':
        return frame.variables.get(node.name);
      case 'property':
        if (!isThis(node.target)) return node.value;
        return this.property(node.name ?? HOLE, node.name === 'schema' ? new Connection(this, true, null) : undefined);
      case 'array':
        return this.arrayOf(node, frame);
      case 'offset': {
        const [array, key] = node.children.map((child) => this.evaluate(child, frame));
        return pairsOf(array)?.find(([each]) => each === key)?.[1];
      }
      case 'concat':
        return node.children.map((part) => textOf(this.evaluate(part, frame))).join('');
      case 'closure':
        return closureOf(node, frame);
      case 'assign':
        return this.assign(node.target, this.evaluate(node.source, frame), frame);
      case 'update':
        return this.assign(node.target, undefined, frame);
      case 'return':
        frame.results.push(node.result && this.evaluate(node.result, frame));
        return undefined;
      case 'foreach':
        return this.loop(node, frame);
      case 'call':
        return this.callFunction(node, frame);
      case 'new':
        this.escape(this.argumentsOf(node.args, frame).all);
        return new Instance(node.class ?? HOLE);
      case 'static-call':
        return this.callStatic(node, frame, isStatement);
      case 'method-call':
        return this.callMethod(node, frame, isStatement);
      case 'class':
        return undefined;
      default: {
        const { value } = node;
        return value === undefined ? this.runPerhaps(node.children, frame) : value;
      }
    }
  }

  private arrayOf({ items }: SyntaxOf<'array'>, frame: Frame): Known {
    const values = items.map(({ value }) => this.evaluate(value, frame));
    if (items.some(({ spread }) => spread)) return this.escape(values);
    return new Map(items.map(({ key }, index) => [key ? (this.evaluate(key, frame) ?? {}) : index, values[index]]));
  }

  private assign(target: Syntax, value: Known, frame: Frame): Known {
    if (target.kind === 'variable' || (target.kind === 'property' && isThis(target.target))) {
      const store = target.kind === 'variable' ? frame.variables : this.properties;
      const name = target.name ?? HOLE;
      const isDoubtful = frame.inBranch && store.has(name) && !(value instanceof Definition);
      if (isDoubtful) this.escape([value, store.get(name)]);
      store.set(name, isDoubtful ? undefined : value);
    } else if (target.kind === 'array') {
      for (const { value: item } of target.items) this.assign(item, undefined, frame);
    } else {
      this.escape([value]);
      const [array] = target.children;
      if (target.kind === 'offset' && array) this.assign(array, undefined, frame);
    }
    return value;
  }

  private loop({ subject, key, item, body }: SyntaxOf<'foreach'>, frame: Frame): undefined {
    const pairs = pairsOf(this.evaluate(subject, frame));
    const bind = (target: Syntax | undefined, value: Known): void => {
      if (target) this.assign(target, value, { ...frame, inBranch: false });
    };
    for (const [index, value] of pairs ?? [[]]) {
      bind(key, index);
      bind(item, value);
      if (pairs) this.runAll(body, frame);
      else this.runPerhaps(body, frame);
    }
  }

  private argumentsOf(args: readonly Argument[], frame: Frame): Arguments {
    const values = args.flatMap(({ value, spread }) => {
      const known = this.evaluate(value, frame);
      return spread ? (itemsOf(known) ?? [undefined]) : [known];
    });
    return new Arguments(
      values,
      args.map(({ name }) => name),
    );
  }

  private callFunction(node: SyntaxOf<'call'>, frame: Frame): Known {
    const args = this.argumentsOf(node.args, frame);
    const [first] = node.children;
    if (node.name === undefined) return this.invoke(first && this.evaluate(first, frame), args, frame.isCertain);
    const known = FUNCTIONS.get(node.name);
    if (known) return known(args, this.site.project);
    if (/^array_(push|unshift|splice)$/.test(node.name) && node.args[0])
      this.assign(node.args[0].value, undefined, frame);
    return this.escape(args.all);
  }

  private callStatic(node: SyntaxOf<'static-call'>, frame: Frame, isStatement: boolean): Known {
    const args = this.argumentsOf(node.args, frame);
    const method = node.name?.toLowerCase() ?? HOLE;
    const owner = node.class ?? HOLE;
    const facade = facadeOf(node);
    if (facade) return new Connection(this, facade === 'Schema', null).call(method, args, frame.isCertain);
    const isOwn = owner === this.declaration.name || owner.startsWith('class@anonymous');
    return isOwn ? this.callOwn(method, args, frame) : this.callClass(owner, method, args, frame, isStatement);
  }

  /** Other classes are costly to read, so a call is followed only if it gets a blueprint or is made for its effect. */
  private callClass(owner: string, method: string, args: Arguments, frame: Frame, isStatement: boolean): Known {
    const getsBlueprint = args.all.some((arg) => arg instanceof Blueprint);
    const routine = getsBlueprint || isStatement ? this.methodOf(this.foreignClass(owner), method) : undefined;
    const matters = getsBlueprint || descendants(routine?.body ?? []).some((node) => facadeOf(node) !== undefined);
    return this.invoke(matters ? routine : undefined, args, frame.isCertain);
  }

  private callMethod(node: SyntaxOf<'method-call'>, frame: Frame, isStatement: boolean): Known {
    const target = this.evaluate(node.target, frame);
    const args = this.argumentsOf(node.args, frame);
    const method = node.name?.toLowerCase() ?? HOLE;
    if (isThis(node.target)) return this.callOwn(method, args, frame);
    if (target instanceof Definition) return target.call(method, args);
    if (target instanceof Connection) return target.call(method, args, frame.isCertain);
    if (target instanceof Blueprint) {
      if (method === 'after') return this.invoke(args.get(1, 'callback'), new Arguments([target]), frame.isCertain);
      return target.call(method, args, frame.isCertain);
    }
    if (target instanceof Instance) return this.callClass(target.className, method, args, frame, isStatement);
    const pairs = method === 'each' ? pairsOf(target) : undefined;
    for (const [key, item] of pairs ?? []) this.invoke(args.all[0], new Arguments([item, key]), frame.isCertain);
    if (pairs) return target;
    // A collection may be changed in place.
    if (pairsOf(target)) this.assign(node.target, undefined, frame);
    // Only a schema builder has these methods with a closure, and only a connection runs SQL.
    const isSchema = /^(create|table)$/.test(method) && args.get(1, 'callback') instanceof Routine;
    if (isSchema || RUNS_SQL.test(method))
      return new Connection(this, isSchema, undefined).call(method, args, frame.isCertain);
    return this.escape(args.all);
  }

  private callOwn(method: string, args: Arguments, frame: Frame): Known {
    const routine = this.ownMethod(method);
    if (!routine && method === 'getconnection') return this.connection;
    // A method of a package that is not installed may change the tables that it is told of.
    const suspects = method === HOLE ? [HOLE] : args.all.filter((arg) => typeof arg === 'string');
    if (!routine) for (const name of suspects) this.site.database.open(name);
    return this.invoke(routine, args, frame.isCertain);
  }
}

function closureOf({ params, children }: SyntaxOf<'closure'>, frame: Frame): Routine {
  const captured = new Map(frame.variables);
  // It may have taken them by reference.
  if (captured.size > 0) forgetAssigned(descendants(children), frame);
  return new Routine(params, children, captured);
}

/** Forgets the variables that some code assigns to. */
function forgetAssigned(nodes: readonly Syntax[], { variables }: Frame): void {
  for (const node of nodes) {
    if (node.kind !== 'assign' && node.kind !== 'update') continue;
    let root: Syntax | undefined = node.target;
    while (root?.kind === 'offset') root = root.children[0];
    if (root?.kind === 'variable' && variables.has(root.name)) variables.set(root.name, undefined);
  }
}

function facadeOf(node: Syntax): string | undefined {
  return node.kind === 'static-call' ? /(?:^|\\)(Schema|DB)$/.exec(node.class ?? '')?.[1] : undefined;
}
