// Writes branches, loops and handlers around other steps.
import { anyType, notBelow, plainType } from './choose-types.mjs';
import { droppable, orSimply, php } from './code.mjs';
import { innerScope, variable } from './draft.mjs';
import { block } from './statements.mjs';
import { aimAt, assignTo } from './uses.mjs';
import { make } from './values.mjs';

/** Assigns a variable, may leave by `exit`, and assigns it again: only that way out sees the first value. */
function interrupted(scope, exit) {
  const owner = scope.draft.pick(scope.variables.filter((each) => each.isWritable));
  if (!owner || scope.draft.chance(40)) return [...block(scope, 1), exit];
  return [assignTo(scope, owner), exit, assignTo(scope, owner)];
}

/** Reads a variable that another pass or path may have changed. */
function glance(scope) {
  const value = scope.draft.pick(scope.variables);
  return value ? aimAt(scope, value, 'read') : [];
}

const tryCatch = (body, handler) => php`try {\n${body}\n} catch (\\DomainException) {\n${handler}\n}`;

export function control(scope) {
  const { draft } = scope;
  const part = (write) => droppable(write(innerScope(scope)));
  const plain = () => part((inner) => block(inner, draft.pick([1, 1, 2])));
  const round = () => {
    const exit = draft.pick(['', 'if (flip()) { break; }', 'if (flip()) { continue; }']);
    return [part((inner) => [...glance(inner), ...interrupted(inner, exit)])];
  };
  const risky = () => part((inner) => interrupted(inner, 'mayFail();'));
  const counter = draft.name('$i');
  const [parts, write] = draft.pick([
    () => [[plain()], (one) => php`if (flip()) {\n${one}\n}`],
    () => [[plain(), plain()], (one, other) => php`if (flip()) {\n${one}\n} else {\n${other}\n}`],
    () => [round(), (body) => php`while (flip()) {\n${body}\n}`],
    () => [round(), (body) => php`do {\n${body}\n} while (flip());`],
    () => [round(), (body) => php`for (${counter} = 0; ${counter} < 3; ${counter}++) {\n${body}\n}`],
    () => [[risky(), part(glance)], tryCatch],
    () => [[risky(), part(glance)], (body, last) => php`try {\n${body}\n} finally {\n${last}\n}`],
    () => [
      [risky(), plain(), part(glance)],
      (body, handler, last) => php`${tryCatch(body, handler)} finally {\n${last}\n}`,
    ],
    () => [
      [plain(), part(glance), plain()],
      (one, next, last) => php`switch (roll()) {\ncase 0:\n${one}\ncase 1:\n${next}\nbreak;\ndefault:\n${last}\n}`,
    ],
  ])();
  return [orSimply(write(...parts), ...parts)];
}

/** A value moves one variable along in each pass, so the analyzer needs as many passes as there are variables. */
export function chain(scope) {
  const { draft } = scope;
  const type = draft.chance(70) ? plainType(draft) : anyType(draft);
  const links = Array.from({ length: 2 + draft.below(10) }, () => variable(draft, type).code);
  const start = php`${links.join(' = ')} = ${make(scope, type, 1)};`;
  const moves = links.slice(1).map((link, at) => `${links[at]} = ${link};`);
  const fed = php`${links.at(-1)} = ${make(scope, draft.miss('chain') ? notBelow(scope, type) : type, 1)};`;
  const head = { code: links[0], type, isWritable: true };
  const reads = draft.chance(50) ? aimAt(innerScope(scope), head, 'read') : [];
  scope.variables.push(head);
  return [start, php`while (flip()) {\n${droppable([...reads, ...moves, fed])}\n}`];
}
