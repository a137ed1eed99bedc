// Counts the mutants that each tool catches. All of them go into one project, so that each tool runs once.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { errorsOf } from './compare.mjs';
import { copyOf, editsOf } from './mutants.mjs';
import { sample } from './sample.mjs';
import { runCanticle, writeConfig } from './tools.mjs';

const MUTANTS_OF_EACH_KIND = 200;
const KINDS = ['type argument', 'call argument'];

function writeBatch(subjects, batch, seed) {
  const files = globSync('**/*.php', { cwd: subjects })
    .sort()
    .map((name, index) => ({ name, source: readFileSync(join(subjects, name), 'utf8'), control: `Control${index}` }));
  const edits = files.flatMap((file) => editsOf(file.source).map((edit) => ({ file, edit })));
  const keyOf = ({ file, edit }) => `${file.name}:${edit.start}`;
  const mutants = KINDS.flatMap((kind) =>
    sample(
      edits.filter(({ edit }) => edit.kind === kind),
      MUTANTS_OF_EACH_KIND,
      seed,
      keyOf,
    ),
  ).map((mutant, index) => ({ ...mutant, id: `Mutant${index}` }));
  rmSync(batch, { recursive: true, force: true });
  mkdirSync(batch, { recursive: true });
  for (const { source, control } of files) writeFileSync(join(batch, `${control}.php`), copyOf(source, control));
  for (const { file, edit, id } of mutants) writeFileSync(join(batch, `${id}.php`), copyOf(file.source, id, edit));
  return mutants;
}

function flaggedIn(report) {
  return new Set(errorsOf(report).map((issue) => basename(issue.file_name, '.php')));
}

/** For each kind, the mutants that count, and those that each tool catches. */
export function runMutations({ subjects, folder, batch, seed, psalm }) {
  const mutants = writeBatch(subjects, batch, seed);
  const config = writeConfig(`${batch}.xml`, [batch]);
  const [theirs, ours] = [flaggedIn(psalm(config)), flaggedIn(runCanticle(folder, config))];
  // An error in a mutant tells nothing if either tool has one in the unchanged file.
  const counted = mutants.filter(({ file }) => !theirs.has(file.control) && !ours.has(file.control));
  return KINDS.map((kind) => {
    const all = counted.filter(({ edit }) => edit.kind === kind);
    return {
      kind,
      all,
      byPsalm: all.filter(({ id }) => theirs.has(id)),
      byCanticle: all.filter(({ id }) => ours.has(id)),
    };
  });
}
