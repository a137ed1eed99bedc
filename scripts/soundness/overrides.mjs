// Writes generic interfaces and abstract classes, and a class that implements one wherever a value of it is wanted.
import { above, around, below, notAbove, notBelow, plainType } from './choose-types.mjs';
import { T, someVariance, typeFor, varianceTag } from './classes.mjs';
import { braces, docblock, php } from './code.mjs';
import { emptyScope, variable } from './draft.mjs';
import { formOf } from './families.mjs';
import { declareFunction, templateTag } from './signatures.mjs';
import { CONTRAVARIANT, COVARIANT } from './types.mjs';
import { define, isPlain, native, spell, substitute, template, typeOf } from './types.mjs';
import { exercise } from './uses.mjs';
import { make } from './values.mjs';

const U = template('U');

/** Native types are `mixed`, so that PHP lets any override pass and only the analyzer can object. */
const methodHead = (name, result = 'mixed') => `public function ${name}(mixed $given): ${result}`;

function abstractMethod(draft, variance) {
  const name = draft.name('handle');
  if (draft.chance(30)) return { name, templates: [U], given: U, result: around(draft, U) };
  const side = (position) => (draft.chance(70) ? typeFor(draft, variance, position, 'variance') : plainType(draft));
  return { name, templates: [], given: side(CONTRAVARIANT), result: side(COVARIANT) };
}

/** The override's own idea of its types: the inherited ones, safely changed ones, or in a near miss unsafe ones. */
function ownTypes(scope, given, result) {
  const { draft } = scope;
  if (draft.miss('override')) {
    if (given !== U && draft.chance(40)) return [notAbove(scope, given), result];
    const fixed = given === U && draft.chance(50);
    return fixed ? [draft.narrow, substitute(result, { U: draft.narrow })] : [given, notBelow(scope, result)];
  }
  return given === U || draft.chance(50) ? [given, result] : [above(scope, given), below(scope, result)];
}

function override(outer, { name, templates, ...inherited }, argument) {
  const { draft } = outer;
  const scope = emptyScope(draft, outer.depth + 1);
  const promised = [inherited.given, inherited.result].map((type) => substitute(type, { T: argument }));
  const [given, result] = ownTypes(scope, ...promised);
  const parameter = { ...variable(draft, given), code: '$given' };
  scope.variables.push(parameter);
  const body = braces(exercise(scope, parameter), php`return ${make(scope, result, 1)};`);
  // Without a docblock, only a plain result can differ from the inherited one.
  const canInherit = given === promised[0] && (result === promised[1] || isPlain(result));
  const own = [`@param ${spell(given)} $given`, `@return ${spell(result)}`];
  const tags = canInherit && draft.chance(60) ? [] : [...(given === U ? templates : []).map(templateTag), ...own];
  const returns = isPlain(result) && draft.chance(70) ? native(result) : 'mixed';
  return php`${docblock(tags)}${methodHead(name, returns)} ${body}`;
}

function implement(scope, { of, args: [argument] }, methods, isInterface) {
  const { draft } = scope;
  const [name, wanted] = [draft.name('Worker'), typeOf(of, [argument])];
  const isTwice = isInterface && draft.chance(30);
  const own = isTwice && draft.miss('inherited-twice') ? notBelow(scope, wanted) : wanted;
  const verb = isInterface ? 'implements' : 'extends';
  const body = braces([], ...methods.map((method) => override(scope, method, own.args[0])));
  draft.declare(name, php`/** @${verb} ${spell(own)} */\nclass ${name} ${verb} ${of.name} ${body}`);
  const handOut = (result, code) => `${declareFunction(draft, 'hire', { result }, [], `return ${code};`)}()`;
  if (!isTwice) return draft.chance(70) ? handOut(wanted, `new ${name}()`) : `new ${name}()`;
  const [side, both] = [draft.name('Side'), draft.name('Both')];
  const again = `${spell(wanted)} */\n`;
  const isDirect = draft.chance(40);
  if (!isDirect) draft.declare(side, `/** @extends ${again}interface ${side} extends ${of.name} {}`);
  const head = `${isDirect ? `/** @implements ${again}` : ''}final class ${both} extends ${name}`;
  draft.declare(both, `${head} implements ${isDirect ? of.name : side} {}`);
  return handOut(isDirect ? wanted : typeOf(define(side, { isPlain: true })), `new ${both}()`);
}

export function abstractFamily(draft) {
  const [name, variance, isInterface] = [draft.name('Port'), someVariance(draft), draft.chance(70)];
  const methods = Array.from({ length: draft.pick([1, 1, 2]) }, () => abstractMethod(draft, variance));
  const declared = methods.map(({ name: method, templates, given, result }) => {
    const tags = [...templates.map(templateTag), `@param ${spell(given)} $given`, `@return ${spell(result)}`];
    return `${docblock(tags)}${isInterface ? '' : 'abstract '}${methodHead(method)};`;
  });
  const keyword = isInterface ? 'interface' : 'abstract class';
  draft.declare(name, php`${docblock([varianceTag(variance)])}${keyword} ${name} ${braces([], ...declared)}`);
  const uses = methods.map(({ name: method, given, result }) => {
    const chosen = { T, U: plainType(draft) };
    return formOf(`@->${method}(#)`, [{ type: substitute(given, chosen) }], substitute(result, chosen));
  });
  return define(name, {
    templates: ['T'],
    variances: [variance],
    uses,
    usesAtOnce: 2,
    implement: (scope, type) => implement(scope, type, methods, isInterface),
  });
}
