// What the methods of the `DB` and `Schema` facades do to the tables.
import type { Project } from '../../api/project.js';
import { Blueprint } from './blueprint.js';
import { type Database, HOLE, type Target } from './database.js';
import { runSql } from './sql.js';
import { Arguments, type Known, namesOf, textOf } from './values.js';

export interface Site {
  readonly project: Project;
  readonly database: Database;
  /** The database's name for a connection. */
  connectionOf(name: string): string;
}

/** The migration that makes a call. */
export interface Caller {
  readonly site: Site;
  /** The name of its connection, or null for the default one. */
  readonly connection: Known;
  invoke(callback: Known, args: Arguments, isCertain: boolean): Known;
  escape(values: readonly Known[]): undefined;
}

export const RUNS_SQL = /^(statement|unprepared|affectingstatement|exec)$/;
const HARMLESS = /^(has|get|enable|disable|default|ensure|morph|dropall)/;

/** A connection, or its schema builder. */
export class Connection {
  constructor(
    private readonly caller: Caller,
    private readonly isSchema: boolean,
    /** Null for the migration's own. */
    private readonly name: Known,
  ) {}

  call(method: string, args: Arguments, isCertain: boolean): Known {
    const { caller } = this;
    switch (method) {
      case 'connection':
        return new Connection(caller, this.isSchema, args.all.length > 0 ? args.all[0] : null);
      case 'getconnection':
      case 'getschemabuilder':
      case 'getpdo':
        return new Connection(caller, method === 'getschemabuilder', this.name);
      case 'gettableprefix':
        return '';
      case 'raw':
        return args.all[0];
      case 'transaction':
      case 'withoutforeignkeyconstraints':
        return caller.invoke(args.all[0], new Arguments([]), isCertain);
    }
    const sql = args.text(0, 'query');
    const on = this.place(isCertain);
    if (this.isSchema) this.change({ ...on, name: args.text(0, method === 'rename' ? 'from' : 'table') }, method, args);
    else if (RUNS_SQL.test(method) || /^\s*alter\s/i.test(sql)) runSql(caller.site.database, sql, on);
    else caller.escape(args.all);
    return undefined;
  }

  /** A connection with a computed name may be the default one. */
  private place(isCertain: boolean): Omit<Target, 'name'> {
    const given = this.name === null ? this.caller.connection : this.name;
    const name = given === null ? '' : textOf(given);
    if (name.includes(HOLE)) return { connection: '', isCertain: false };
    return { connection: this.caller.site.connectionOf(name), isCertain };
  }

  private change(target: Target, method: string, args: Arguments): void {
    const { database } = this.caller.site;
    if (method === 'drop' || method === 'dropifexists') database.drop(target);
    else if (method === 'rename') database.rename(target, args.text(1, 'to'));
    else if (method === 'dropcolumns')
      for (const name of namesOf(args.get(1, 'columns'))) database.alter(target, [{ kind: 'drop', name }]);
    else if (method === 'create' || method === 'table')
      this.build(target, args.get(1, 'callback'), method === 'create');
    else if (method.startsWith('whentable'))
      this.build({ ...target, isCertain: false }, args.get(2, 'callback'), false);
    else if (!HARMLESS.test(method)) database.alter(target, [{ kind: 'open' }]);
  }

  private build(target: Target, callback: Known, isNew: boolean): void {
    const { database, project } = this.caller.site;
    const blueprint = new Blueprint(project);
    this.caller.invoke(callback, new Arguments([blueprint]), true);
    if (isNew && !database.create(target, [])) return;
    for (const { step, isCertain } of blueprint.steps())
      database.alter({ ...target, isCertain: isCertain && target.isCertain }, [step]);
    if (blueprint.newName !== undefined) database.rename({ ...target, isCertain: false }, blueprint.newName);
  }
}
