// `yield` and `yield from`.
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { bindingsOn } from '../../symbols/members/member-types.js';
import { accepts } from '../../types/compare/subtype.js';
import { entriesOf } from '../../types/iteration.js';
import { join } from '../../types/join.js';
import type { Type } from '../../types/model.js';
import { printPair } from '../../types/print.js';
import { INT, MIXED, NULL } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { concrete } from '../../types/traverse.js';
import { membersOf } from '../../types/union.js';
import { resumeAfter } from '../calls/rules.js';
import type { Context } from '../context.js';
import { generatorArgument } from '../results.js';
import { handOver } from '../widening/unshared.js';
import { infer } from './infer.js';
import { iterate } from './iteration.js';

export function inferYield(ctx: Context, expr: ExprOf<'yield'>): Type {
  const declared = ctx.result.declared ?? ctx.result.expected;
  const key = expr.key ? infer(ctx, expr.key) : INT;
  const wanted = declared && entriesOf(ctx.h, declared).value;
  const value = expr.value ? handOver(ctx, expr.value, infer(ctx, expr.value, wanted), wanted, 'yielded') : NULL;
  ctx.result.yields.push({ key, value });
  if (expr.value) resumeAfter(ctx, expr.value);
  const sent = generatorArgument(ctx, ctx.result.declared, 2) ?? MIXED;
  return promisedValue(ctx, value) ?? (sent.kind === 'void' ? NULL : sent);
}

/** `@psalm-yield` on a promise's class says what yielding one gives back. */
function promisedValue(ctx: Context, yielded: Type): Type | undefined {
  const promised = membersOf(concrete(yielded)).flatMap((atom) => {
    const owner =
      atom.kind === 'class'
        ? ctx.h
            .findClass(atom.name)
            ?.selfAndAncestors()
            .find((each) => each.doc.yields)
        : undefined;
    const type = owner?.resolve(owner.doc.yields);
    return owner && type && atom.kind === 'class' ? [substitute(ctx.h, type, bindingsOn(ctx.h, owner, atom))] : [];
  });
  return promised.length > 0 ? join(ctx.h, promised) : undefined;
}

export function inferYieldFrom(ctx: Context, expr: ExprOf<'yield-from'>): Type {
  const type = infer(ctx, expr.value);
  ctx.result.yields.push(iterate(ctx, type, expr.value));
  checkPassedOn(ctx, expr.value, type);
  return generatorArgument(ctx, type, 3) ?? (concrete(type).kind === 'array' ? NULL : MIXED);
}

/** Checks that the delegate accepts what is sent to this generator, since `yield from` passes it on. */
function checkPassedOn(ctx: Context, at: Expr, delegate: Type): void {
  // A generator that is declared as another type is sent null, because it can only be iterated.
  const sent = ctx.result.declared ? (generatorArgument(ctx, ctx.result.declared, 2) ?? NULL) : undefined;
  for (const atom of membersOf(concrete(delegate))) {
    const taken = generatorArgument(ctx, atom, 2);
    if (!taken || taken.kind === 'void' || taken.kind === 'never') continue;
    // `Generator<K, V>` is taken to be only iterated, and so to be sent null (leniency: bare-generic).
    if (taken.kind === 'null' && sent?.kind === 'mixed') continue;
    if (!sent) ctx.result.sentToDelegates.push(taken);
    if (!sent || accepts(ctx.h, taken, sent)) continue;
    const [wanted, given] = printPair(taken, sent);
    ctx.report('InvalidIterator', at, `The generator expects to be sent ${wanted}, but yield from passes on ${given}`);
  }
}
