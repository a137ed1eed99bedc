// Writes tests that tell the members of a union apart, and uses each side as what the test has proved.
import { braces, droppable, orSimply, php } from './code.mjs';
import { emptyScope, innerScope, variable } from './draft.mjs';
import { declareFunction } from './signatures.mjs';
import { SHAPE, UNION, fieldsOf, fits, hasTemplate, membersOf, native, union, without } from './types.mjs';
import { exercise } from './uses.mjs';
import { variantsOf } from './values.mjs';

const overlaps = (one, other) => variantsOf(one).some((variant) => fits(variant, other));

/** A condition that holds for values of the type, and for no value of another native type. */
export function testFor(code, type) {
  const name = native(type);
  if (name === 'null') return `${code} === null`;
  return /^[a-z]/.test(name) ? `is_${name}(${code})` : `${code} instanceof ${name}`;
}

/** Shapes differ in their first field. Gives nothing if a change of type has made two of them alike. */
function testAmongShapes(code, chosen, others) {
  const [{ key, type }] = fieldsOf(chosen);
  if (type.of.isTag) return `${code}[${key}] === ${type.of.name}`;
  const isAlike = others.some(({ args: [first] }) => overlaps(first, type) || overlaps(type, first));
  return isAlike || type.of === UNION ? undefined : testFor(`${code}[${key}]`, type);
}

function branches(draft, test, passed, failed) {
  const both = [droppable(passed), droppable(failed)];
  const whole = draft.pick([
    () => php`if (${test}) {\n${both[0]}\n} else {\n${both[1]}\n}`,
    () => php`if (!(${test})) {\n${both[1]}\n} else {\n${both[0]}\n}`,
    () => php`switch (true) {\ncase ${test}:\n${both[0]}\nbreak;\ndefault:\n${both[1]}\n}`,
    () => php`do {\nif (${test}) {\n${both[0]}\nbreak;\n}\n${both[1]}\n} while (flip());`,
  ])();
  return orSimply(whole, php`if (${test}) {\n${both[0]}\n}`);
}

/** Tests a variable for `tested`, which is one of its members unless given. */
export function narrow(scope, { code, type }, tested = scope.draft.pick(membersOf(type))) {
  const { draft } = scope;
  const members = membersOf(type);
  const isShapes = members.every(({ of }) => of === SHAPE);
  let test = isShapes ? testAmongShapes(code, tested, without(members, tested)) : testFor(code, tested);
  if (!test) return [];
  let passing = members.flatMap((member) => (fits(member, tested) ? member : overlaps(member, tested) ? tested : []));
  const failing = without(members, tested);
  if (draft.miss('narrowing')) {
    // Either a subclass that passes is forgotten, or the test proves less than is assumed.
    const certain = members.filter((member) => fits(member, tested));
    if (certain.length > 0 && certain.length < passing.length) passing = certain;
    else test = `${test} ${draft.pick(['&&', '||'])} flip()`;
  }
  const useAs = (types) => {
    const others = { ...scope, variables: scope.variables.filter((each) => each.code !== code) };
    return types.length > 0 ? exercise(innerScope(others), { code, type: union(...types) }) : [];
  };
  return [branches(draft, test, useAs(passing), useAs(failing))];
}

function useFields(scope, { code, type }) {
  return fieldsOf(type).flatMap(({ key, isOptional, type: held }) => {
    const uses = exercise(innerScope(scope), { code: `${code}[${key}]`, type: held });
    if (!isOptional || scope.draft.miss('narrowing')) return uses;
    return [php`if (array_key_exists(${key}, ${code})) ${braces(uses)}`];
  });
}

/** Narrows in a function of its own. On the spot the analyzer may know the member, and call the test redundant. */
export function inspect(scope, { code, type }) {
  if (hasTemplate(type)) return [];
  const parameter = variable(scope.draft, type);
  const inner = emptyScope(scope.draft, scope.depth + 1);
  const body = type.of === SHAPE ? useFields(inner, parameter) : narrow(inner, parameter);
  return [php`${declareFunction(scope.draft, 'inspect', { parameters: [parameter] }, body)}(${code});`];
}
