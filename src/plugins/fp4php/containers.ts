// Option, Either and Separated: what their tests show, and what goes in and out of them.
import type { Call } from '../../analyzer/plugin.js';
import { asAncestor } from '../../types/ancestry.js';
import { arrayOf, listOf, mapValues, tupleOf } from '../../types/arrays.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { entriesOf } from '../../types/iteration.js';
import type { Assertion, Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { FALSE, isError, MIXED, NEVER, NULL, TRUE } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers, nullable } from '../../types/union.js';
import { stringAt, typeAt, typesFrom, type Rule, type Rules } from '../php/arguments.js';
import { collectionFunctions, EITHER, elementOf, isList, OPTION, successOf, withValue } from './library.js';

const SOME = 'Fp\\Functional\\Option\\Some';
const NONE = 'Fp\\Functional\\Option\\None';
const LEFT = 'Fp\\Functional\\Either\\Left';
const RIGHT = 'Fp\\Functional\\Either\\Right';

/** The library's own assertions cannot be used: they name an interface that no class implements. */
function testFor(yes: string, no: string): Rule {
  const assertions = ({ hierarchy: h, receiver }: Call): Assertion[] => {
    const held = receiver && (asAncestor(h, receiver, OPTION) ?? asAncestor(h, receiver, EITHER))?.args;
    const is = (when: 'true' | 'false', name: string): Assertion => {
      const args = name === NONE ? [] : name === LEFT ? held?.slice(0, 1) : held?.slice(-1);
      return { when, root: 'this', path: '', test: classType(name, args), negated: false, equality: undefined };
    };
    return [is('true', yes), is('false', no)];
  };
  return { assertions };
}

function optionValue(call: Call): Type | undefined {
  if (call.receiver?.name === NONE) return NULL;
  return call.receiver?.name === SOME ? elementOf(call) : undefined;
}

/** An item of a sequence is an Option or an Either, or a closure that gives one. */
function itemValue(h: Hierarchy, item: Type): Type {
  return mapMembers(concrete(item), (atom) => {
    if (atom.kind === 'callable' && atom.signature) return itemValue(h, atom.signature.returns);
    return isError(atom) ? atom : ((atom.kind === 'class' ? successOf(h, atom) : undefined) ?? MIXED);
  });
}

function sequenced(call: Call, items: Type): Type | undefined {
  if (items.kind === 'never' || !everyMember(items, (atom) => atom.kind === 'array' && atom.fields.size > 0))
    return undefined;
  const valueOf = (item: Type): Type => itemValue(call.hierarchy, item);
  const values = mapMembers(items, (atom) => (atom.kind === 'array' ? mapValues(atom, valueOf) : atom));
  return withValue(call.returns, () => values);
}

/** The field or public property of this name. The library gives null for one that is missing. */
function plucked(h: Hierarchy, element: Type, key: string): Type {
  return mapMembers(concrete(element), (atom) => {
    const fields = atom.kind === 'class' ? h.propertiesOf(atom, 'public') : 'fields' in atom ? atom.fields : undefined;
    const field = fields?.get(key);
    if (field) return field.optional ? nullable(field.type) : field.type;
    return atom.kind === 'array' ? nullable(atom.value) : isError(atom) ? atom : MIXED;
  });
}

function pluckedArray(call: Call): Type | undefined {
  const [input, name] = [concrete(typeAt(call, 0)), stringAt(call, 1)];
  if (name === undefined || input.kind === 'mixed') return undefined;
  const { key, value } = entriesOf(call.hierarchy, input);
  const type = plucked(call.hierarchy, value, name);
  const nonEmpty = everyMember(input, (atom) => atom.kind === 'array' && atom.nonEmpty);
  return isList(input) ? listOf(type, nonEmpty) : arrayOf(key, type, nonEmpty);
}

function pluckedOption(call: Call): Type | undefined {
  const name = stringAt(call, 0);
  return name === undefined
    ? undefined
    : withValue(call.returns, () => plucked(call.hierarchy, elementOf(call) ?? NEVER, name));
}

function argumentIs(test: Type): Assertion[] {
  return [{ when: 'always', root: 0, path: '', test, negated: false, equality: undefined }];
}

export const CONTAINERS: Rules = {
  [`${OPTION}::isSome`]: testFor(SOME, NONE),
  [`${OPTION}::isNone`]: testFor(NONE, SOME),
  [`${EITHER}::isLeft`]: testFor(LEFT, RIGHT),
  [`${EITHER}::isRight`]: testFor(RIGHT, LEFT),
  [`${OPTION}::get`]: { returns: optionValue },
  [`${OPTION}::pluck`]: { returns: pluckedOption },
  [collectionFunctions('pluck')]: { returns: pluckedArray },
  [collectionFunctions('sequenceOption sequenceEither sequenceEitherMerged')]: {
    returns: (call) => sequenced(call, concrete(typeAt(call, 0))),
  },
  [collectionFunctions('sequenceOptionT sequenceEitherT sequenceEitherMergedT')]: {
    returns: (call) => sequenced(call, tupleOf(typesFrom(call, 0))),
  },
  'Fp\\Functional\\Separated\\Separated::toEither': {
    returns: ({ receiver }) => (receiver?.args.length === 2 ? classType(EITHER, receiver.args) : undefined),
  },
  // `Option::do` and `Either::do` resume their generator only after a Some or a Right.
  'Fp\\Evidence\\proveTrue': { whenResumed: argumentIs(TRUE) },
  'Fp\\Evidence\\proveFalse': { whenResumed: argumentIs(FALSE) },
  [`${OPTION}::toRight`]: { whenResumed: 'receiver' },
};
