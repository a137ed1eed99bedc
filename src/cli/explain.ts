// `--explain`: an issue's entry in the catalogue, or how the generic calls on one line were solved.
import { resolve } from 'node:path';
import { CATALOGUE, isIssueName, type IssueName } from '../issues/catalogue.js';
import { didYouMean } from '../issues/spelling.js';
import { escapeControls } from '../issues/text.js';
import { InputError } from '../issues/input-error.js';
import type { ProjectRequest } from '../host/project.js';
import { checkOnThread } from '../host/threads/run-on-thread.js';

export async function explainTopic(topic: string, request: ProjectRequest): Promise<string> {
  if (isIssueName(topic)) return describeIssue(topic);
  const [, file, line] = /^(.+):([1-9]\d*)$/.exec(topic) ?? [];
  if (file === undefined)
    throw new InputError(
      `--explain takes FILE:LINE or the name of an issue, but "${topic}" is neither${didYouMean(topic, Object.keys(CATALOGUE))}`,
    );
  const {
    report: { issues },
  } = await checkOnThread({ ...request, explained: { path: resolve(request.root, file), line: Number(line) } });
  const failure = issues.find(({ type }) => type === 'ParseError');
  if (failure) throw new InputError(`${file} is not valid PHP at line ${failure.line_from}: ${failure.message}`);
  const calls = issues.filter(({ type, reasons }) => type === 'Trace' && reasons.length > 0);
  const sections = calls.map((call) => [
    `${call.file_name}:${call.line_from}:${call.column_from} ${call.message}`,
    ...call.reasons.map((reason) => `  ${reason}`),
  ]);
  return sections.length > 0
    ? sections.map((lines) => `${lines.map(escapeControls).join('\n')}\n`).join('\n')
    : `There is no generic call at ${topic}.\n`;
}

function describeIssue(name: IssueName): string {
  const { level, explanation, failing, passing } = CATALOGUE[name];
  const severity =
    level > 0
      ? `An error at levels 1 to ${level}.`
      : level === 0
        ? 'Information at every level.'
        : 'An error at every level.';
  const example = (title: string, code: string): string[] =>
    code ? [`${title}:\n\n${code.trim().replace(/^(?=.)/gm, '    ')}`] : [];
  return `${[`${name}: ${explanation}`, name === 'Trace' ? 'Information at every level.' : severity, ...example('Reported', failing), ...example('Accepted', passing)].join('\n\n')}\n`;
}
