// What `foreach` and `yield from` get out of a value.
import type { IssueName } from '../../issues/catalogue.js';
import type { Span } from '../../parser/php/ast.js';
import { boundWithOwnEntries } from '../../types/computed/key-of.js';
import { type Entry, entryOf } from '../../types/iteration.js';
import { join, joinedValues } from '../../types/join.js';
import type { Atom, Type } from '../../types/model.js';
import { isObject } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ARRAY_KEY, ERROR, isTolerated, MIXED } from '../../types/scalars.js';
import { eraseTemplates } from '../../types/substitute.js';
import { concrete, unalias } from '../../types/traverse.js';
import { membersOf } from '../../types/union.js';
import type { Context } from '../context.js';

function entryIn(ctx: Context, atom: Atom): Entry | undefined {
  if (atom.kind === 'mixed') return atom.isError ? { key: atom, value: atom } : { key: MIXED, value: MIXED };
  const entry = entryOf(ctx.h, atom);
  if (entry && atom.kind === 'array') {
    const erase = (type: Type): Type => (atom.keyTemplate ? eraseTemplates(ctx.h, type, [atom.keyTemplate]) : type);
    return { key: erase(entry.key), value: erase(joinedValues(ctx.h, atom)) };
  }
  const isHidden = !entry && atom.kind === 'class' && ctx.h.isIncomplete(atom.name);
  return isHidden ? { key: ERROR, value: ERROR } : entry;
}

export function iterate(ctx: Context, subject: Type, at: Span): Entry {
  const members = membersOf(
    concrete(subject.kind === 'template' ? boundWithOwnEntries(ctx.h, subject) : subject),
  ).filter((atom) => !isTolerated(atom));
  const found = members.map((atom) => entryIn(ctx, atom));
  const entries = found.filter((entry) => entry !== undefined);
  const report = (issue: IssueName): void =>
    ctx.report(issue, at, `Cannot be sure to iterate over ${printType(subject)}`);
  const hasIterable = entries.length > 0;
  for (const atom of members.filter((_, index) => !found[index])) {
    if (atom.kind === 'null' || atom.kind === 'void')
      report(members.length > 1 ? 'PossiblyNullIterator' : 'NullIterator');
    else if (isObject(atom)) report(hasIterable ? 'PossibleRawObjectIteration' : 'RawObjectIteration');
    else if (atom.kind === 'bool' && atom.value === false && hasIterable) report('PossiblyFalseIterator');
    else report(hasIterable ? 'PossiblyInvalidIterator' : 'InvalidIterator');
    if (isObject(atom)) entries.push({ key: ARRAY_KEY, value: MIXED });
  }
  if (entries.length === 0 && members.length > 0) return { key: ERROR, value: ERROR };
  return {
    key: join(
      ctx.h,
      entries.map((entry) => entry.key),
    ),
    value: unalias(
      join(
        ctx.h,
        entries.map((entry) => entry.value),
      ),
    ),
  };
}
