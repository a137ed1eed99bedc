// The package's public interface.
import { checkInput } from './host/check-input.js';
import type { ProjectInput, SourcesInput } from './host/input.js';
import type { Report } from './issues/report.js';

export type { Options, ProjectInput, SourcesInput } from './host/input.js';
export type { Issue } from './issues/issue.js';
export type { Report } from './issues/report.js';
export type {
  AttributeInfo,
  ClassInfo,
  MethodInfo,
  Package,
  ParameterInfo,
  Project,
  PropertyInfo,
} from './plugins/api/project.js';
export type { Argument, Item, Syntax, SyntaxOf, Value } from './plugins/api/syntax.js';
export type {
  Assertion,
  Call,
  CallOutline,
  CallRule,
  ClassRule,
  Member,
  Method,
  Plugin,
  PropertyUse,
  Type,
} from './plugins/api/types.js';

/** Checks PHP code held in memory, or a project on disk. Rejects with an `InputError` if it cannot run. */
export function analyze(input: SourcesInput | ProjectInput): Promise<Report> {
  return checkInput(input);
}
