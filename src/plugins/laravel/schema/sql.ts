// Reads CREATE, ALTER, RENAME and DROP TABLE in the SQL of MySQL, PostgreSQL and SQLite, and skips all else.
// A full SQL parser needs to be told the dialect, and cannot read a statement of which a part is computed.
import { type Database, HOLE, type Step, type Target } from './database.js';
import type { Column } from './tables.js';

/** A word as written, a name or a string with its quotes, a sign, or what stands in parentheses. */
type Token = string | Token[];

const SKIPPED = /--.*|#\s.*|\/\*[^]*?\*\/|^\\.*|^COPY .* FROM stdin;[^]*?^\\\./;
const OTHER = /"(?:[^"]|"")*"|`[^`]*`|\$(?<tag>\w*)\$[^]*?\$\k<tag>\$|[\p{L}\w$\0]+|\S/u;
const tokenPattern = (string: RegExp): RegExp =>
  new RegExp(`(${SKIPPED.source})|${string.source}|${OTHER.source}`, 'gmu');
const STANDARD_TOKEN = tokenPattern(/'[^']*(?:''[^']*)*'/);
const MYSQL_TOKEN = tokenPattern(/'[^'\\]*(?:(?:''|\\[^])[^'\\]*)*'/);

const KINDS: readonly (readonly [RegExp, Column['kind']])[] = [
  [/^bool(ean)?$/, 'bool'],
  [/^((tiny|small|medium|big)?(int|integer|serial)[248]?|year)$/, 'int'],
  [/^(float[48]?|double|real)$/, 'float'],
  [/^(decimal|numeric|dec)$/, 'decimal'],
  [/^jsonb?$/, 'json'],
  [/^(date|datetime|timestamp(tz)?)$/, 'date'],
  [/^(n?(var)?(char|binary)|character|(tiny|medium|long|ci)?(text|blob)|enum|set|uuid|inet|macaddr|time)$/, 'string'],
];

const CONSTRAINT = /^(constraint|primary|foreign|unique|check)$/;
const INDEX = /^(key|index|exclude|fulltext|spatial|partition)$/;

class Cursor {
  private position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get rest(): Token[] {
    return this.tokens.slice(this.position);
  }

  /** Passes the first of these phrases that comes next. */
  take(...phrases: string[]): boolean {
    const found = phrases
      .map((phrase) => phrase.split(' '))
      .find((words) => words.every((word, index) => wordOf(this.tokens[this.position + index]) === word));
    this.position += found?.length ?? 0;
    return found !== undefined;
  }

  name(): string {
    const token = this.tokens[this.position++];
    const name = typeof token === 'string' ? unquote(token) : HOLE;
    if (!this.take('.')) return name;
    return name === 'public' ? this.name() : `${name}.${this.name()}`;
  }
}

export function runSql(database: Database, sql: string, on: Omit<Target, 'name'>): void {
  const statements = statementsOf(sql);
  if (!statements) database.open(HOLE);
  for (const tokens of statements ?? []) runStatement(database, new Cursor(tokens), on);
}

function statementsOf(sql: string): Token[][] | undefined {
  const outer: Token[][] = [];
  let tokens: Token[] = [];
  for (const [token, skipped] of sql.matchAll(sql.includes('`') ? MYSQL_TOKEN : STANDARD_TOKEN)) {
    if (token === '(') {
      outer.push(tokens);
      tokens.push((tokens = []));
    } else if (token === ')') {
      const parent = outer.pop();
      if (!parent) return undefined;
      tokens = parent;
    } else if (token === "'") return undefined;
    else if (skipped === undefined) tokens.push(token);
  }
  return outer.length > 0 ? undefined : split(tokens, ';');
}

function runStatement(database: Database, cursor: Cursor, on: Omit<Target, 'name'>): void {
  const target = (from: Cursor): Target => {
    from.take('if exists', 'if not exists');
    from.take('only');
    return { ...on, name: from.name() };
  };
  if (cursor.take('create table', 'create unlogged table')) {
    const table = target(cursor);
    const [body, ...options] = cursor.rest;
    const steps = Array.isArray(body) ? split(body, ',').flatMap(additionOf) : [];
    const isCopy = !Array.isArray(body) || options.some((token) => /^(inherits|as|select)$/.test(wordOf(token)));
    database.create(table, isCopy ? [...steps, { kind: 'open' }] : steps);
  } else if (cursor.take('alter table')) {
    const table = target(cursor);
    for (const action of clausesOf(cursor)) alter(database, table, action);
  } else if (cursor.take('drop table')) {
    for (const clause of clausesOf(cursor)) database.drop(target(clause));
  } else if (cursor.take('rename table')) {
    for (const clause of clausesOf(cursor)) {
      const table = target(clause);
      clause.take('to');
      database.rename(table, clause.name());
    }
  } else if (mayHideChanges(cursor.rest)) database.open(HOLE);
}

function mayHideChanges([first, second]: readonly Token[]): boolean {
  const word = wordOf(first);
  return word.includes(HOLE) || (word === 'do' && /\balter\s+table\b/.test(wordOf(second)));
}

function alter(database: Database, table: Target, action: Cursor): void {
  if (action.take('rename to', 'rename as') || (action.rest.length === 2 && action.take('rename')))
    database.rename(table, action.name());
  else database.alter(table, stepsOf(action, table.name));
}

function stepsOf(action: Cursor, table: string): Step[] {
  const verb = action.name().toLowerCase();
  if (verb === 'drop' && action.take('constraint')) return withoutCheck(action, table);
  const isColumn = action.take('column');
  action.take('if exists', 'if not exists');
  const [first] = action.rest;
  if (verb === 'add') return (Array.isArray(first) ? split(first, ',') : [action.rest]).flatMap(additionOf);
  if (!isColumn && (CONSTRAINT.test(wordOf(first)) || INDEX.test(wordOf(first)))) return [];
  const name = action.name();
  switch (verb) {
    case 'drop':
      return [{ kind: 'drop', name }];
    case 'rename':
      action.take('to');
      return [{ kind: 'rename', name, to: action.name() }];
    case 'change': {
      const to = action.name();
      return [
        { kind: 'change', name, change: () => columnOf(action.rest) },
        { kind: 'rename', name, to },
      ];
    }
    case 'modify':
      return [{ kind: 'change', name, change: () => columnOf(action.rest) }];
    case 'alter': {
      const part = alteredPart(action);
      return [{ kind: 'change', name, change: (old) => ({ ...old, ...part }) }];
    }
    default:
      return verb.includes(HOLE) ? [{ kind: 'open' }] : [];
  }
}

/** On PostgreSQL, the values of an `enum` column are a constraint. */
function withoutCheck(action: Cursor, table: string): Step[] {
  action.take('if exists');
  const constraint = action.name();
  if (!constraint.startsWith(`${table}_`) || !constraint.endsWith('_check')) return [];
  return [{ kind: 'amend', name: constraint.slice(table.length + 1, -'_check'.length), part: { values: undefined } }];
}

function alteredPart(action: Cursor): Partial<Column> {
  if (action.take('set not null')) return { isNullable: false };
  if (action.take('drop not null')) return { isNullable: true };
  return action.take('type', 'set data type') ? { kind: columnOf(action.rest).kind, values: undefined } : {};
}

function additionOf(tokens: readonly Token[]): Step[] {
  const [first, ...definition] = tokens;
  const word = wordOf(first);
  // PostgreSQL does not quote a column named `key`, `index` and so on.
  if (CONSTRAINT.test(word) || (INDEX.test(word) && isIndex(definition))) return [];
  if (word === 'like') return [{ kind: 'open' }];
  return [{ kind: 'add', name: new Cursor(tokens).name(), column: columnOf(definition) }];
}

function isIndex(definition: readonly Token[]): boolean {
  return definition.some(Array.isArray) && columnOf(definition).kind === 'unknown';
}

function columnOf(definition: readonly Token[]): Column {
  const [type, size] = definition;
  const name = wordOf(type);
  const words = definition.map(wordOf);
  const sizes = Array.isArray(size) ? size.filter((token) => token !== ',').map(String) : [];
  const kind = name === 'tinyint' && sizes[0] === '1' ? 'bool' : KINDS.find(([pattern]) => pattern.test(name))?.[1];
  const isRequired = words.some((word, at) => word === 'primary' || (word === 'not' && words[at + 1] === 'null'));
  return {
    kind: words.includes('[') ? 'unknown' : (kind ?? 'unknown'),
    isNullable: !isRequired && !name.endsWith('serial'),
    isUnsigned: words.includes('unsigned'),
    values: name === 'enum' && !sizes.join().includes(HOLE) ? sizes.map(unquote) : undefined,
  };
}

function clausesOf(cursor: Cursor): Cursor[] {
  return split(cursor.rest, ',').map((tokens) => new Cursor(tokens));
}

function split(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

function wordOf(token: Token | undefined): string {
  return typeof token === 'string' ? token.toLowerCase() : '';
}

function unquote(token: string): string {
  const quote = token.charAt(0);
  return '\'"`'.includes(quote) ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
}
