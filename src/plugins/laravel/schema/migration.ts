// Follows the `up()` of one migration, as far as its values are constant.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Argument, Syntax, SyntaxOf } from '../../api/syntax.js';
import { shortName } from '../spelling.js';
import { descendants, isFramework, isThis } from '../syntax.js';
import { Blueprint, Definition } from './blueprint.js';
import { type Database, HOLE, type Target } from './database.js';
import { runSql } from './sql.js';
import { Arguments, configOf, Instance, itemsOf, type Known, pairsOf, textOf } from './values.js';

/** Calls that one migration may make, so that recursion ends. */
const MAX_CALLS = 2000;
const MAX_DEPTH = 20;

export interface Site {
  readonly project: Project;
  readonly database: Database;
  /** The database's name for a connection. */
  connectionOf(name: string): string;
}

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

/** A connection, or its schema builder. */
class Connection {
  constructor(
    readonly name: Known,
    readonly isSchema: boolean,
  ) {}
}

const FUNCTIONS = new Map<string, (args: Arguments, project: Project) => Known>([
  ['config', (args, project) => configOf(project, args.text(0, 'key'), args.get(1, 'default'))],
  ['collect', (args) => args.get(0, 'value')],
  ['trim', (args) => args.get(0, 'string')],
  [
    'sprintf',
    ({ all: [format, ...rest] }) =>
      textOf(format).replace(/%(\d\$)?[sd]/g, (_, at) => (at ? HOLE : textOf(rest.shift()))),
  ],
]);

const RUNS_SQL = /^(statement|unprepared|affectingstatement|exec)$/;
const READS_SCHEMA = /^(has|get|enable|disable|default|ensure|morph|dropall|when|without)/;

export function runMigration(site: Site, path: string, isCertain: boolean): void {
  const statements = site.project.readPhp(path) ?? [];
  const classes = statements
    .map((node) => (node.kind === 'return' ? node.result : node))
    .flatMap((node) => (node?.kind === 'new' ? node.children : (node ?? [])))
    .filter((node) => node.kind === 'class');
  if (classes.length === 0) site.database.open(HOLE);
  for (const declaration of classes) new Migration(site, declaration).run(isCertain);
}

class Migration {
  private readonly methods = new Map<string, Syntax & { kind: 'method' }>();
  private readonly properties = new Map<string, Known>();
  private connection: Known = null;
  private calls = 0;
  private depth = 0;

  constructor(
    private readonly site: Site,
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

  private invoke(routine: Known, args: Arguments, isCertain: boolean): Known {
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
  private escape(values: readonly Known[]): undefined {
    for (const value of values) {
      if (value instanceof Blueprint) value.open();
      else if (value instanceof Routine) this.invoke(value, new Arguments([]), false);
      else this.escape(itemsOf(value) ?? []);
    }
  }

  private runAll(nodes: readonly Syntax[], frame: Frame): void {
    for (const node of nodes) {
      this.evaluate(node, frame);
      if (node.kind === 'return' && !frame.inBranch) return;
    }
  }

  /** Runs code that may run never, or many times. */
  private runPerhaps(nodes: readonly Syntax[], frame: Frame): undefined {
    const inner = { ...frame, isCertain: false, inBranch: true };
    let mayLeave = false;
    for (const node of descendants(nodes)) {
      mayLeave ||= node.kind === 'return' || node.kind === 'jump';
      if ((node.kind === 'assign' || node.kind === 'update') && node.target.kind === 'variable')
        if (frame.variables.has(node.target.name)) frame.variables.set(node.target.name, undefined);
    }
    this.runAll(nodes, inner);
    if (mayLeave) frame.isCertain = false;
  }

  private evaluate(node: Syntax, frame: Frame): Known {
    switch (node.kind) {
      case 'variable':
        return frame.variables.get(node.name);
      case 'property':
        if (!isThis(node.target)) return this.evaluate(node.target, frame) ?? node.value;
        return this.property(node.name ?? HOLE, node.name === 'schema' ? new Connection(null, true) : undefined);
      case 'array':
        return this.arrayOf(node, frame);
      case 'offset': {
        const [array, key] = node.children.map((child) => this.evaluate(child, frame));
        return pairsOf(array)?.find(([each]) => each === key)?.[1];
      }
      case 'concat':
        return node.children.map((part) => textOf(this.evaluate(part, frame))).join('');
      case 'closure':
        return new Routine(node.params, node.children, new Map(frame.variables));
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
        return this.callStatic(node, frame);
      case 'method-call':
        return this.callMethod(node, frame);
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

  private callStatic(node: SyntaxOf<'static-call'>, frame: Frame): Known {
    const args = this.argumentsOf(node.args, frame);
    const method = node.name?.toLowerCase() ?? HOLE;
    const owner = node.class ?? HOLE;
    const facade = shortName(owner);
    if (facade === 'Schema' || facade === 'DB')
      return this.callConnection(new Connection(null, facade === 'Schema'), method, args, frame.isCertain);
    const isOwn = this.methods.has(method) && (owner === this.declaration.name || !this.site.project.findClass(owner));
    return isOwn
      ? this.invoke(this.ownMethod(method), args, frame.isCertain)
      : this.callClass(owner, method, args, frame);
  }

  /** Another class's method is followed if it gets a blueprint, or uses the schema or the database itself. */
  private callClass(owner: string, method: string, args: Arguments, frame: Frame): Known {
    const routine = this.methodOf(this.foreignClass(owner), method);
    const matters =
      args.all.some((arg) => arg instanceof Blueprint) ||
      descendants(routine?.body ?? []).some(
        (node) => node.kind === 'static-call' && /(^|\\)(Schema|DB)$/.test(node.class ?? ''),
      );
    return this.invoke(matters ? routine : undefined, args, frame.isCertain);
  }

  private callMethod(node: SyntaxOf<'method-call'>, frame: Frame): Known {
    const target = this.evaluate(node.target, frame);
    const args = this.argumentsOf(node.args, frame);
    const method = node.name?.toLowerCase() ?? HOLE;
    if (isThis(node.target)) return this.callOwn(method, args, frame);
    if (target instanceof Definition) return target.call(method, args);
    if (target instanceof Connection) return this.callConnection(target, method, args, frame.isCertain);
    if (target instanceof Blueprint) {
      if (method === 'after') return this.invoke(args.get(1, 'callback'), new Arguments([target]), frame.isCertain);
      return target.call(method, args, frame.isCertain);
    }
    if (target instanceof Instance) return this.callClass(target.className, method, args, frame);
    const pairs = method === 'each' ? pairsOf(target) : undefined;
    for (const [key, item] of pairs ?? []) this.invoke(args.all[0], new Arguments([item, key]), frame.isCertain);
    if (pairs) return target;
    // Only a schema builder has these methods with a closure, and only a connection runs SQL.
    const isSchema = /^(create|table)$/.test(method) && args.get(1, 'callback') instanceof Routine;
    if (isSchema || RUNS_SQL.test(method))
      return this.callConnection(new Connection(undefined, isSchema), method, args, frame.isCertain);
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

  private callConnection(connection: Connection, method: string, args: Arguments, isCertain: boolean): Known {
    const name = connection.name === null ? this.connection : connection.name;
    const isKnown = name === null || !textOf(name).includes(HOLE);
    const on = {
      connection: isKnown && name !== null ? this.site.connectionOf(textOf(name)) : '',
      isCertain: isCertain && isKnown,
    };
    switch (method) {
      case 'connection':
        return new Connection(args.all.length > 0 ? args.all[0] : null, connection.isSchema);
      case 'getconnection':
      case 'getschemabuilder':
      case 'getpdo':
        return new Connection(connection.name, method === 'getschemabuilder');
      case 'gettableprefix':
        return '';
      case 'raw':
        return args.all[0];
      case 'transaction':
      case 'withoutforeignkeyconstraints':
        return this.invoke(args.all[0], new Arguments([]), isCertain);
    }
    if (connection.isSchema)
      this.callSchema({ ...on, name: args.text(0, method === 'rename' ? 'from' : 'table') }, method, args);
    else if (RUNS_SQL.test(method) || /^\s*(alter|create)\s+table\b/i.test(args.text(0, 'query')))
      runSql(this.site.database, args.text(0, 'query'), on);
    else this.escape(args.all);
    return undefined;
  }

  private callSchema(target: Target, method: string, args: Arguments): void {
    const { database, project } = this.site;
    if (method === 'drop' || method === 'dropifexists') database.drop(target);
    else if (method === 'rename') database.rename(target, args.text(1, 'to'));
    else if (method === 'dropcolumns') {
      const columns = args.get(1, 'columns');
      database.alter(
        target,
        (itemsOf(columns) ?? [columns]).map((name) => ({ kind: 'drop', name: textOf(name) })),
      );
    } else if (/^(create|table|whentable\w+)$/.test(method)) {
      const blueprint = new Blueprint(project);
      const isConditional = method.startsWith('when');
      this.invoke(args.get(isConditional ? 2 : 1, 'callback'), new Arguments([blueprint]), !isConditional);
      if (method === 'create' && target.name.includes(HOLE)) return;
      if (method === 'create') database.create(target, []);
      for (const { step, isCertain } of blueprint.steps())
        database.alter({ ...target, isCertain: isCertain && target.isCertain }, [step]);
      if (blueprint.newName !== undefined) database.rename({ ...target, isCertain: false }, blueprint.newName);
    } else if (!READS_SCHEMA.test(method)) database.alter(target, [{ kind: 'open' }]);
  }
}
