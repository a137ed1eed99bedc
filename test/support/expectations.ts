// Checks PHP code against the expectations in its comments:
//   // error: A, B    exactly these errors on this line; any other line has none
//   // info: A        an info issue of this name on this line
//   // type: T        the trace on this line prints exactly T
//   // says: TEXT     the message or a reason of some issue on this line contains TEXT
//   // php: 8.4       and   // options: {json}   change the options for the file
import { analyze } from 'canticle';

const OPTIONS = {
  errorLevel: 1,
  phpVersion: '8.3',
  ignoreInternalFunctionFalseReturn: true,
  ignoreInternalFunctionNullReturn: true,
};
const MARK = /\/\/ (error|info|type|says|php|options): (.*?)\s*(?=\/\/ (?:error|info|type|says): |$)/g;

function marksOf(code) {
  return code.split(/\r?\n/).flatMap((text, index) =>
    [...text.matchAll(MARK)].flatMap(([, kind, value]) => {
      const values = kind === 'error' || kind === 'info' ? value.split(/\s*,\s*/) : [value];
      return values.map((one) => ({ line: index + 1, kind, value: one }));
    }),
  );
}

function markOf({ line_from: line, type, severity, message }) {
  if (type === 'Trace') return { line, kind: 'type', value: message.slice(message.indexOf(': ') + 2) };
  return { line, kind: severity, value: type, message };
}

function differences(expected, issues) {
  const show = ({ line, kind, value }) => `line ${line}: ${kind}: ${value}`;
  const actual = issues.map(markOf);
  const isSaid = ({ line, kind, value }) =>
    kind === 'says' &&
    issues.some(
      ({ line_from, message, reasons }) => line_from === line && [message, ...reasons].join('\n').includes(value),
    );
  const [wanted, found] = [new Set(expected.map(show)), new Set([...actual, ...expected.filter(isSaid)].map(show))];
  const typedLines = new Set(expected.filter(({ kind }) => kind === 'type').map(({ line }) => line));
  const judged = actual.filter(({ kind, line }) => kind === 'error' || (kind === 'type' && typedLines.has(line)));
  return [
    ...[...wanted].filter((mark) => !found.has(mark)).map((mark) => `missing, ${mark}`),
    ...judged
      .filter((mark) => !wanted.has(show(mark)))
      .map((mark) => `unexpected, ${show(mark)} ${mark.message ?? ''}`.trim()),
  ];
}

/** Where the issues of `code` differ from its comments. */
export async function unmetExpectations(name, code, plugins = []) {
  const marks = marksOf(code);
  const setting = (kind) => marks.find((mark) => mark.kind === kind)?.value;
  const options = {
    ...OPTIONS,
    phpVersion: setting('php') ?? OPTIONS.phpVersion,
    ...JSON.parse(setting('options') ?? '{}'),
  };
  const { issues } = await analyze({ sources: { [name]: code }, options, plugins });
  return differences(
    marks.filter(({ kind }) => kind !== 'php' && kind !== 'options'),
    issues,
  );
}

/** Where the issues of a whole project differ from the comments in one of its files. */
export function unmetInProject(name, code, issues) {
  return differences(
    marksOf(code),
    issues.filter(({ file_name }) => file_name === name),
  );
}
