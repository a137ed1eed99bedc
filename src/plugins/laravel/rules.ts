// Builds the plugin's tables of rules.
import type { ClassInfo, MethodInfo, Project } from '../api/project.js';
import type { CallRule, ClassRule, Plugin, Type } from '../api/types.js';
import { isFramework } from './syntax.js';
import { isAbsent } from './types.js';

/** What one topic adds to the plugin. A key may name several functions or methods, separated by spaces. */
export type Topic = Pick<Plugin, 'functions' | 'methods' | 'classes'>;

export function methodsOf(classNames: string | readonly string[], names: string): string {
  return [classNames]
    .flat()
    .flatMap((className) => names.split(' ').map((name) => `${className}::${name}`))
    .join(' ');
}

export function callRules(tables: readonly Topic['methods'][]): Record<string, CallRule> {
  const rules: Record<string, CallRule> = {};
  for (const [names, rule] of tables.flatMap((table) => Object.entries(table ?? {}))) {
    for (const name of names.split(' ')) rules[name] = name in rules ? chained(rules[name] ?? {}, rule) : rule;
  }
  return rules;
}

/** The second rule sees the result of the first. */
function chained(first: CallRule, second: CallRule): CallRule {
  return {
    ...first,
    ...second,
    params: (call) => second.params?.(call) ?? first.params?.(call),
    returns(call) {
      const returns = first.returns?.(call);
      return second.returns?.(returns ? { ...call, returns } : call) ?? returns;
    },
  };
}

export function classRules(tables: readonly Topic['classes'][]): Record<string, ClassRule> {
  const rules: Record<string, ClassRule> = {};
  for (const [name, rule] of tables.flatMap((table) => Object.entries(table ?? {})))
    rules[name] = { ...rules[name], ...rule };
  return rules;
}

/** The method, if a class of the project or of a package has replaced the framework's. */
export function overrideOf(info: ClassInfo, name: string): MethodInfo | undefined {
  const method = info.method(name);
  return method && !isFramework(method.source) ? method : undefined;
}

export function isOverridden(info: ClassInfo, name: string): boolean {
  return overrideOf(info, name) !== undefined;
}

export function giving(type: string): CallRule {
  return { returns: ({ project }) => project.parseType(type) };
}

/** `bare` is the result without a first argument, and `given` the result with one. */
export function byFirstArgument(bare: string | undefined, given?: string): CallRule {
  return {
    returns({ project, args: [first] }) {
      const text = isAbsent(project, first) ? bare : isNullable(project, first) ? undefined : given;
      return text === undefined ? undefined : project.parseType(text);
    },
  };
}

/** `bare` is the result without any argument. Here null counts as one. */
export function byArgumentCount(bare: string, given: string): CallRule {
  return {
    returns({ project, written }) {
      if (written.length === 0) return project.parseType(bare);
      return project.parseType(written.every(({ spread }) => spread) ? `${bare}|${given}` : given);
    },
  };
}

/** `bare` is the result without a key, and `given` the result with one. A key that may be null gives either. */
export function byKey(project: Project, key: Type | undefined, bare: string, given: Type): Type {
  if (isAbsent(project, key)) return project.parseType(bare);
  return isNullable(project, key) ? project.union([project.parseType(bare), given]) : given;
}

function isNullable(project: Project, type: Type | undefined): boolean {
  return type !== undefined && !project.isMixed(type) && project.isSubtype(project.parseType('null'), type);
}
