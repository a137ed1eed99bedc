// Turns a program into PHP source: for a batch that shares the library, or as a file that stands alone.
import { readFileSync } from 'node:fs';
import { braces, layOut, orSimply, php, render } from './code.mjs';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

/** The files that every batch loads. */
export const SHARED = { 'control.php': read('control.php'), 'library.php': read('library.php') };

const withDroppableSteps = (text) =>
  text.split(/(step\(\); )/).map((part) => (part === 'step(); ' ? orSimply(part, '') : part));

/** A class's members may be dropped one by one, except for its constructor. */
function readDeclaration(text) {
  const [, keyword, name] = /^(?:final )?(class|interface|function) (\w+)/m.exec(text);
  const [, head, body] = /^(.*?) \{\n(.*)\n\}$/s.exec(text) ?? [];
  if (keyword === 'function' || !body || name === 'Run') return { name, keyword, code: withDroppableSteps(text) };
  const members = body.split(/(?<=[;}])\n/);
  const isFixed = (member) => member.includes('__construct');
  const loose = members.filter((member) => !isFixed(member)).map(withDroppableSteps);
  const code = php`${head} ${braces(loose, ...members.filter(isFixed))}`;
  return { name, keyword, code };
}

/** The first two paragraphs of a file are its comment and its `declare`. */
const readDeclarations = (source) => source.trim().split('\n\n').slice(2).map(readDeclaration);
const [CONTROL, LIBRARY] = Object.values(SHARED).map(readDeclarations);
const CLASSES = LIBRARY.filter(({ keyword }) => keyword !== 'function').map(({ name }) => name);

/** The source of `main` and of all that it names, directly or not. `visit` is as for `render`. */
export function usedSource({ declarations, edits }, visit) {
  const byName = new Map(declarations.map(({ name, code }) => [name, code]));
  const texts = new Map();
  const pending = ['main'];
  for (const name of pending) {
    if (texts.has(name)) continue;
    texts.set(name, render(byName.get(name), edits, visit));
    pending.push(
      ...texts
        .get(name)
        .match(/(?<![$>\w])\w+/g)
        .filter((word) => byName.has(word)),
    );
  }
  return declarations.flatMap(({ name }) => texts.get(name) ?? []).join('\n');
}

export function batchSource(program, namespace) {
  const code = usedSource(program);
  const words = new Set(code.match(/[A-Z]\w+/g));
  const imports = program.hasLibrary ? [] : CLASSES.filter((name) => words.has(name));
  const uses = imports.map((name) => `use ${name};`).join(' ');
  return `<?php declare(strict_types=1); namespace ${namespace}; ${uses}\n${code}\n`;
}

/** The program with a copy of the library, which can then be shrunk too. */
export const withLibrary = (program) =>
  program.hasLibrary ? program : { ...program, hasLibrary: true, declarations: [...LIBRARY, ...program.declarations] };

/** A file that runs a program under the given choices. */
export function fileSource(program, comments, choices = 0) {
  const code = usedSource({ ...program, declarations: [...CONTROL, ...withLibrary(program).declarations] });
  const start = code.includes('Run::') && choices !== 0 ? `Run::$choices = ${choices};\n` : '';
  const head = comments.map((comment) => `// ${comment.replaceAll('?>', '? >').replaceAll('\n', ' ')}\n`).join('');
  return `<?php\n${head}\ndeclare(strict_types=1);\n\n${layOut(code)}\n\n${start}main();\n`;
}
