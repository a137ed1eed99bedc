// Times the command on each extreme shape at two sizes, to show how the cost grows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { countErrors, LAUNCHER, measure } from './measure.mjs';
import { SHAPES } from './shapes.mjs';

const CANTICLE = {
  name: 'Canticle',
  command: ({ code }, scratch) => {
    writeFileSync(join(scratch, 'shape.php'), `<?php\n${code}\n`);
    return [process.execPath, LAUNCHER, '--no-cache', '--output-format=json', 'shape.php'];
  },
  errors: countErrors,
};

export function stress() {
  console.log('| Shape | Size | Wall time | CPU time | Peak memory | Errors |\n|---|--:|--:|--:|--:|--:|');
  const row = (name, size, code) => {
    const { seconds, cpuSeconds, mebibytes, errors } = measure(CANTICLE, { code });
    console.log(
      `| ${name} | ${size} | ${seconds.toFixed(2)} s | ${cpuSeconds.toFixed(2)} s | ${mebibytes.toFixed(0)} MiB | ${errors} |`,
    );
  };
  row('Empty file', 0, '');
  for (const { name, size, code } of SHAPES)
    for (const each of [size, size * 10]) row(name, each.toLocaleString('en'), code(each));
}
