// Writes closures and generators, whose bodies use what they are given.
import { family, notAbove, notBelow } from './choose-types.mjs';
import { braces, docblock, droppable, php, render } from './code.mjs';
import { emptyScope, innerScope, variable } from './draft.mjs';
import { FAMILIES } from './families.mjs';
import { declareFunction, parameterList, signatureTags } from './signatures.mjs';
import { VOID, isPlain, native } from './types.mjs';
import { exercise, sink } from './uses.mjs';
import { make } from './values.mjs';

/** The `use` clause for the outer variables that the body names. `shared` is captured by reference. */
export function captures(scope, body, shared) {
  const named = new Set(render(body).match(/\$\w+/g));
  const names = scope.variables.map(({ code }) => code).filter((name) => named.has(name) && name !== shared?.code);
  const copied = droppable(names, ', ', shared ? ', ' : ' use (', shared ? '' : ')');
  return shared ? php` use (&${shared.code}${copied})` : copied;
}

/** If `isExpected`, the call that receives the closure knows its type, so the closure may leave out its own. */
export function makeClosure(scope, type, size, isExpected) {
  const { draft } = scope;
  const isUntyped = isExpected && draft.chance(60);
  const result = type.args.at(-1);
  const parameters = type.args.slice(0, -1).map((each) => variable(draft, each));
  const inner = innerScope(scope, parameters);
  const tags = isUntyped ? '' : docblock(signatureTags({ parameters, result: isExpected ? VOID : result }));
  const list = isUntyped ? parameters.map(({ code }) => code).join(', ') : parameterList(parameters);
  const returns = !isUntyped && (result === VOID || isPlain(result)) ? `: ${native(result)}` : '';
  if (result !== VOID && draft.chance(55)) return php`${tags}fn(${list})${returns} => ${make(inner, result, size)}`;
  if (result === VOID && isExpected && parameters.length === 1 && isPlain(parameters[0].type) && draft.chance(30)) {
    return draft.chance(50)
      ? `${sink(draft, parameters[0].type)}(...)`
      : `fn(${list}) => ${sink(draft, parameters[0].type)}(${parameters[0].code})`;
  }
  const statements = parameters.flatMap((parameter) => exercise(inner, parameter));
  const body = braces(statements, result === VOID ? '' : php`return ${make(inner, result, size)};`);
  return php`${tags}function (${list})${captures(scope, body)}${returns} ${body}`;
}

function generatorBody(inner, type) {
  const { draft } = inner;
  const [item] = type.args;
  const isStream = type.of === FAMILIES.Stream;
  if (inner.depth < 4 && draft.chance(45)) {
    const delegate = isStream && draft.chance(50) ? family('list', item) : type;
    const wrong = type.of === FAMILIES.Inbox ? family('Inbox', notAbove(inner, item)) : notBelow(inner, delegate);
    return [[], php`yield from ${make(inner, draft.miss('delegation') ? wrong : delegate, 1)};`];
  }
  if (isStream) return [[], php`yield ${make(inner, item, 1)};`];
  const received = variable(draft, item);
  const uses = exercise(innerScope(inner, [received]), received);
  return [[], php`do {\n${received.code} = yield 1;\n${droppable(uses)}\n} while (flip());`];
}

export function makeGenerator(scope, type) {
  const body = generatorBody(emptyScope(scope.draft, scope.depth + 1), type);
  return `${declareFunction(scope.draft, 'generate', { result: type }, ...body)}()`;
}
