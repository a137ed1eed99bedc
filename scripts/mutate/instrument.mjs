// Makes a copy of the project in which any one branch of src can be switched off at run time.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const LEFT_OUT = new Set(['.git', 'node_modules', 'dist']);

/** The conditions of the file's `if` statements and `?:` expressions. */
function conditionsIn(file) {
  const found = [];
  const visit = (node) => {
    if (ts.isIfStatement(node)) found.push({ kind: 'if', condition: node.expression });
    else if (ts.isConditionalExpression(node)) found.push({ kind: '?:', condition: node.condition });
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** Wraps each condition in a call of `takeBranch`, and adds it to `branches`. Its index there is its id. */
function instrumentFile(folder, name, branches) {
  const path = join(folder, name);
  let text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const insertions = conditionsIn(file).flatMap(({ kind, condition }) => {
    const line = file.getLineAndCharacterOfPosition(condition.getStart()).line + 1;
    const id = branches.length;
    branches.push({ id, kind, file: name, line, code: condition.getText().replace(/\s+/g, ' ') });
    return [
      [condition.getStart(), `takeBranch(${id}, `],
      [condition.end, ')'],
    ];
  });
  // From the end, so that offsets stay valid. Of two insertions at one offset, the outer one must end up first.
  for (const [at, added] of insertions.reverse().sort(([a], [b]) => b - a))
    text = text.slice(0, at) + added + text.slice(at);
  const runtime = relative(dirname(path), join(folder, 'scripts/mutate/runtime.mjs')).replaceAll(sep, '/');
  writeFileSync(path, `${text}\nimport { takeBranch } from '${runtime}';\n`);
}

/** Builds the copy in `folder`, and gives its branches. */
export function instrument(folder) {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !LEFT_OUT.has(relative(ROOT, path)) });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const branches = [];
  for (const name of globSync('src/**/*.ts', { cwd: folder, ignore: '**/*.d.ts' }).sort())
    instrumentFile(folder, name, branches);
  execFileSync(process.execPath, ['scripts/build.mjs', '--no-types'], { cwd: folder });
  const expectations = join(folder, 'test/support/expectations');
  buildSync({ entryPoints: [`${expectations}.ts`], outfile: `${expectations}.mjs`, format: 'esm' });
  return branches;
}
