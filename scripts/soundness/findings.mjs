// Sorts judged programs into findings, and shrinks a finding into a file that shows it.
import { execute } from './judge.mjs';
import { fileSource, withLibrary } from './program.mjs';
import { shrink } from './shrink.mjs';

const CRASHES = ['InternalError', 'ParseError'];

/** The one leniency that a near miss can run into, when it puts a bound method of an SPL class in another closure's place. */
export const isSpareArgument = ({ kind, message }) =>
  kind === 'TypeError' && /^\S+\(\) expects (exactly|at most) \d+ argument/.test(message);

/** What is wrong with a judged program, if anything. All but `false-error` are failures. */
export function findingOf({ program, errors, outcome }) {
  if (errors.some(({ type }) => CRASHES.includes(type))) return 'crash';
  const isWellTyped = program.misses.length === 0;
  if (outcome.kind === 'fatal' || (isWellTyped && outcome.kind !== 'clean')) return 'bad-program';
  if (errors.length === 0) return outcome.kind === 'clean' || isSpareArgument(outcome) ? undefined : 'unsound';
  return isWellTyped ? 'false-error' : undefined;
}

/** A smaller program must end in the same way, and have the first error of the whole one and no new kind of error. */
function judgeLike({ errors, outcome }, finding, check) {
  const known = new Set(errors.map(({ type }) => type));
  const wanted = (errors.find(({ type }) => CRASHES.includes(type)) ?? errors[0])?.type;
  const isAlike = (found) =>
    found.every(({ type }) => known.has(type)) && (!wanted || found.some(({ type }) => type === wanted));
  return async (programs) => {
    const outcomes = finding === 'crash' ? undefined : execute(programs);
    const survivors = programs.filter((_, at) => !outcomes || outcomes[at].kind === outcome.kind);
    const reports = survivors.length > 0 ? await check(survivors) : [];
    const kept = new Set(survivors.filter((_, at) => isAlike(reports[at])));
    return programs.map((program) => kept.has(program));
  };
}

/** A file that stands alone, with comments that say what PHP and Canticle make of it. */
export function describe({ program, errors, outcome }, title) {
  const misses = `Near misses: ${program.misses.join(', ') || 'none'}.`;
  const verdicts = errors.length > 0 ? errors.map(({ type, message }) => `${type}: ${message}`) : ['no error'];
  const ending = outcome.kind === 'clean' ? 'no error' : `${outcome.kind}: ${outcome.message}`;
  const comments = [`${title}. ${misses}`, ...verdicts.map((each) => `Canticle: ${each}`), `PHP: ${ending}`];
  return fileSource(program, comments, outcome.choices);
}

export async function shrunk(judged, finding, check) {
  const judge = judgeLike(judged, finding, check);
  let program = await shrink(judged.program, judge);
  const copied = withLibrary(program);
  if ((await judge([copied]))[0]) program = await shrink(copied, judge);
  return { program, errors: (await check([program]))[0], outcome: execute([program])[0] };
}
