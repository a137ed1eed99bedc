// `--explain`: an issue's entry in the catalogue, or how the generic calls on one line were solved.
import { resolve } from 'node:path';
import type { ProjectRequest } from '../host/project.js';
import { checkOnThread } from '../host/threads/run-on-thread.js';
import { CATALOGUE, isIssueName, type IssueName } from '../issues/catalogue.js';
import { InputError } from '../issues/input-error.js';
import type { Issue } from '../issues/issue.js';
import { didYouMean } from '../issues/spelling.js';
import { escapeControls } from '../issues/text.js';

export async function explainTopic(topic: string, request: ProjectRequest): Promise<string> {
  if (isIssueName(topic)) return describeIssue(topic);
  const [, file, line] = /^(.+):([1-9]\d*)$/.exec(topic) ?? [];
  if (file === undefined) {
    const hint = didYouMean(topic, Object.keys(CATALOGUE));
    throw new InputError(`--explain takes FILE:LINE or the name of an issue, but "${topic}" is neither${hint}`);
  }
  const explained = { path: resolve(request.root, file), line: Number(line) };
  const { issues } = (await checkOnThread({ ...request, explained })).report;
  const failure = issues.find(({ type }) => type === 'ParseError');
  if (failure) throw new InputError(`${file} is not valid PHP at line ${failure.line_from}: ${failure.message}`);
  const calls = issues.filter(({ type, reasons }) => type === 'Trace' && reasons.length > 0);
  return calls.length > 0 ? calls.map(describeCall).join('\n') : `There is no generic call at ${topic}.\n`;
}

function describeCall({ file_name, line_from, column_from, message, reasons }: Issue): string {
  const lines = [`${file_name}:${line_from}:${column_from} ${message}`, ...reasons.map((reason) => `  ${reason}`)];
  return `${lines.map(escapeControls).join('\n')}\n`;
}

function describeIssue(name: IssueName): string {
  const { explanation, failing, passing } = CATALOGUE[name];
  const example = (title: string, code: string): string[] =>
    code ? [`${title}:\n\n${code.trim().replace(/^(?=.)/gm, '    ')}`] : [];
  const examples = [...example('Reported', failing), ...example('Accepted', passing)];
  return `${[`${name}: ${explanation}`, describeSeverity(name), ...examples].join('\n\n')}\n`;
}

function describeSeverity(name: IssueName): string {
  const { level } = CATALOGUE[name];
  if (level === 0 || name === 'Trace') return 'Information at every level.';
  return level > 0 ? `An error at levels 1 to ${level}.` : 'An error at every level.';
}
