// Runs sample calls in PHP, and has Canticle confirm that each value belongs to the type that it infers for the call.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { analyze } from 'canticle';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const DECLARATIONS = readFileSync(here('declarations.php'), 'utf8');
const MARKED = /`([^`]*)`/g;

function readSamples() {
  const lines = readFileSync(here('samples.txt'), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));
  return lines.map((line) => {
    const code = line.replace(/^! /, '');
    const split = code.lastIndexOf('; ') + 1;
    const marked = Array.from(code.matchAll(MARKED), (match) => match[1]);
    return { line, isException: code !== line, steps: code.slice(0, split), result: code.slice(split), marked };
  });
}

function runInPhp(samples) {
  const input = samples.map(({ steps, result, marked }) => ({
    body: `${steps} return ${result};`.replaceAll('`', ''),
    marked,
  }));
  const php = spawnSync('php', [here('evaluate.php')], { input: JSON.stringify(input), encoding: 'utf8' });
  if (php.status === 0) return JSON.parse(php.stdout);
  console.error(
    php.error
      ? `The oracle needs PHP 8.2 or later on the PATH: ${php.error.message}`
      : `PHP failed: ${php.stdout}${php.stderr}`,
  );
  process.exit(2);
}

async function dumpedTypes(code, phpVersion) {
  const { issues } = await analyze({
    sources: { 'declarations.php': DECLARATIONS, 'sample.php': `<?php\n${code}` },
    options: { phpVersion },
  });
  return issues
    .filter((issue) => issue.type === 'Trace')
    .map(({ message }) => message.slice(message.indexOf(': ') + 2));
}

/** With `types`, each marked argument becomes a parameter of that type. */
async function inferredType({ steps, result }, types, phpVersion) {
  let index = 0;
  const body = `${steps} \\PHPStan\\dumpType(${result});`.replace(MARKED, (_, code) => (types ? `$p${index++}` : code));
  const tags = (types ?? []).map((type, position) => ` * @param ${type} $p${position}\n`).join('');
  const parameters = (types ?? []).map((_, position) => `$p${position}`).join(', ');
  return (await dumpedTypes(`/**\n${tags} */\nfunction sample(${parameters}): void { ${body} }`, phpVersion))[0];
}

/** A conditional type asks for strict membership, without the conversions that a parameter allows. */
async function strangers(values, type, phpVersion) {
  const test = `/** @return ($value is ${type} ? 'yes' : 'no') */\nfunction belongs(mixed $value): string { return ''; }\n`;
  const answers = await dumpedTypes(
    test + values.map((value) => `\\PHPStan\\dumpType(belongs(${value}));`).join('\n'),
    phpVersion,
  );
  return values.filter((_, index) => answers[index] !== "'yes'");
}

/** One verdict for each way of typing the sample's arguments. */
async function judge(sample, { values, refined, plain }, phpVersion) {
  const verdicts = [];
  for (const types of sample.marked.length > 0 ? [undefined, refined, plain] : [undefined]) {
    const type = await inferredType(sample, types, phpVersion);
    const [outsider] = type === undefined ? values : await strangers(values, type, phpVersion);
    verdicts.push({ type, fault: outsider && `with ${types?.join(', ') ?? 'literals'}: ${outsider} is not ${type}` });
  }
  return verdicts;
}

const samples = readSamples();
const { version, results } = runInPhp(samples);
const [faults, types] = [[], []];

if ((await strangers(['1', '1.5', '[]', '"a"'], 'float|non-empty-list<int>', version)).length !== 3) {
  faults.push('The membership test does not tell members from other values');
}
for (const [index, sample] of samples.entries()) {
  const { error } = results[index];
  const verdicts = error ? [] : await judge(sample, results[index], version);
  const found = verdicts.flatMap(({ fault }) => fault ?? []);
  const report = (fault) => faults.push(`${sample.line}\n  ${fault}`);
  if (error) report(`PHP throws: ${error}`);
  else if (!sample.isException) found.forEach(report);
  else if (found.length === 0) report('is no longer an exception');
  if (!sample.isException) types.push(...verdicts.map(({ type }) => type));
}

const exceptions = samples.filter((sample) => sample.isException).length;
const vague = types.filter((type) => type === 'mixed').length;
for (const fault of faults) console.log(fault);
console.log(
  `PHP ${version}: ${samples.length - exceptions} samples, ${types.length} inferred types (${vague} of them mixed)`,
);
console.log(`${faults.length} faults, ${exceptions} known exceptions`);
process.exitCode = faults.length > 0 ? 1 : 0;
