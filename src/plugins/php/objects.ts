// Functions that inspect an object or a class name.
import type { Call } from '../../analyzer/plugin.js';
import { inherits } from '../../types/ancestry.js';
import { listOf, makeArray, required } from '../../types/arrays.js';
import { classNameOf } from '../../types/class-names.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { valueOf } from '../../types/computed/key-of.js';
import type { Assertion, Atom, ClassType, Field, Key, Type } from '../../types/model.js';
import {
  asClass,
  CALLABLE,
  CLASS_STRING,
  classString,
  instanceOf,
  isObject,
  NO_FIELDS,
  OBJECT,
  objectShape,
  partsOf,
} from '../../types/objects.js';
import {
  FALSE,
  INT,
  MIXED,
  NEVER,
  NON_EMPTY_STRING,
  STRING,
  stringLiteral,
  TOLERATED_FALSE,
} from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers, someMember, union } from '../../types/union.js';
import { boolAt, implies, intAt, isString, type Rules, stringAt, stringsOf, typeAt } from './arguments.js';

function enumProperties(call: Call, atom: Atom, name: string): Map<Key, Field> {
  const info = call.hierarchy.findClass(name);
  const cases = atom.kind === 'enum-case' ? [atom.case] : [...(info?.caseValues.keys() ?? [])];
  const fields = new Map<Key, Field>([
    ['name', required(cases.length > 0 ? union(cases.map(stringLiteral)) : NON_EMPTY_STRING)],
  ]);
  return info?.isA('BackedEnum') ? fields.set('value', required(valueOf(call.hierarchy, atom))) : fields;
}

function classProperties({ hierarchy: h, caller }: Call, type: ClassType): [Key, Field][] {
  const isRelated = caller && (inherits(h, type.name, caller.name) || inherits(h, caller.name, type.name));
  return [
    ...h.propertiesOf(type, 'public'),
    ...(isRelated ? h.propertiesOf(type, 'protected') : []),
    ...(caller?.name === type.name ? h.propertiesOf(type, 'private') : []),
  ];
}

/** The properties of an object that the calling code can read. */
export function visibleProperties(call: Call, object: Atom): ReadonlyMap<Key, Field> {
  return new Map(
    partsOf(object).flatMap((part) => {
      const instance = asClass(part);
      if (!instance) return part.kind === 'object' ? [...part.fields] : [];
      return inherits(call.hierarchy, instance.name, 'UnitEnum')
        ? [...enumProperties(call, part, instance.name)]
        : classProperties(call, instance);
    }),
  );
}

function objectVars(call: Call, object: Atom): Type {
  const h = call.hierarchy;
  const fields = visibleProperties(call, object);
  const classes = partsOf(object)
    .flatMap((part) => asClass(part)?.name ?? [])
    .filter((name) => name !== 'stdClass');
  const isComplete =
    classes.length === 0
      ? fields.size > 0
      : classes.some((name) => h.findClass(name)?.isFinal || inherits(h, name, 'UnitEnum'));
  return makeArray(isComplete ? { fields } : { fields, key: STRING, value: MIXED });
}

/** The instances of the class that the second argument names. */
function namedClass(call: Call): Type {
  return mapMembers(concrete(typeAt(call, 1)), (name) => {
    if (name.kind === 'class-string') return name.of;
    const info =
      name.kind === 'string' && name.value ? call.hierarchy.findClass(name.value.replace(/^\\/, '')) : undefined;
    return info ? instanceOf(info.name) : OBJECT;
  });
}

function instanceAssertions(call: Call): Assertion[] {
  const isA = call.name === 'is_a';
  const [instance, allowsString, name] = [namedClass(call), boolAt(call, 2, !isA), typeAt(call, 1)];
  const test = union([instance, allowsString === false ? NEVER : mapMembers(instance, (of) => classString(of))]);
  const isOneClass = (name.kind === 'class-string' && name.exact) || (name.kind === 'string' && instance !== OBJECT);
  const isConclusive = isA && isOneClass && everyMember(concrete(typeAt(call, 0)), (atom) => !isString(atom));
  return [
    isConclusive && allowsString !== undefined
      ? { ...implies('true', test), equality: undefined }
      : implies('true', test),
  ];
}

function refusesStrings(call: Call): boolean {
  return boolAt(call, 2, call.name !== 'is_a') === false && everyMember(concrete(typeAt(call, 0)), isString);
}

/** An unknown value is left alone: as an object or a class name, every use of the member would be reported. */
function memberName(call: Call): string | undefined {
  return typeAt(call, 0).kind === 'mixed' ? undefined : stringAt(call, 1);
}

function propertyExistence(call: Call): Assertion[] | undefined {
  const name = memberName(call);
  if (name === undefined) return undefined;
  const declares = (atom: Atom): boolean => atom.kind === 'class' && call.hierarchy.propertiesOf(atom).has(name);
  if (someMember(concrete(typeAt(call, 0)), declares)) return undefined;
  return [implies('true', union([objectShape(new Map([[name, required(MIXED)]])), CLASS_STRING]))];
}

function methodExistence(call: Call): Assertion[] | undefined {
  const name = memberName(call);
  if (name === undefined) return undefined;
  const owner = objectShape(NO_FIELDS, [name.toLowerCase()]);
  return [implies('true', union([owner, classString(owner)]))];
}

/** `is_callable([$object, 'name'])` narrows the object as `method_exists` does. */
function pairCallability(call: Call): Assertion[] | undefined {
  const pair = typeAt(call, 0);
  if (pair.kind !== 'array' || call.args[0]?.form === 'variable') return undefined;
  const [owner, names] = [pair.fields.get(0)?.type, stringsOf(pair.fields.get(1)?.type ?? NEVER)];
  if (!owner || names?.length !== 1 || !everyMember(concrete(owner), isObject)) return undefined;
  const methods = names.map((name) => name.toLowerCase());
  return [{ ...implies('true', objectShape(NO_FIELDS, methods)), path: '[0]' }];
}

function isDocumentedCallable(call: Call): boolean {
  return call.args[0]?.fromDocblock === true && isSubtype(call.hierarchy, typeAt(call, 0), CALLABLE);
}

/** Only the name of a class that does not exist gives false. */
function relatedClasses(call: Call): Type | undefined {
  const exists = everyMember(concrete(typeAt(call, 0)), (atom) => isObject(atom) || atom.kind === 'class-string');
  return exists ? mapMembers(call.returns, (atom) => (atom.kind === 'bool' ? TOLERATED_FALSE : atom)) : undefined;
}

/** Only PDO's exceptions have string codes. */
function exceptionCode({ hierarchy: h, receiver }: Call): Type | undefined {
  if (!receiver) return undefined;
  return inherits(h, 'PDOException', receiver.name) || inherits(h, receiver.name, 'PDOException')
    ? union([INT, STRING])
    : INT;
}

const FETCH_CLASS = 8;

export const OBJECTS: Rules = {
  'PDOStatement::fetchAll': {
    returns: (call) => (intAt(call, 0) === FETCH_CLASS ? listOf(call.args[1] ? namedClass(call) : OBJECT) : undefined),
  },
  get_object_vars: {
    returns: (call) =>
      call.args[0] ? mapMembers(concrete(call.args[0].type), (atom) => objectVars(call, atom)) : undefined,
  },
  get_class: {
    returns(call) {
      if (call.args[0]) return classNameOf(call.hierarchy, call.args[0].type);
      if (!call.caller) call.report('TooFewArguments', 'Outside a class, get_class needs an object');
      return call.caller && classString(instanceOf(call.caller.name));
    },
  },
  'is_a is_subclass_of': {
    returns(call) {
      if (!refusesStrings(call)) return undefined;
      call.report(
        'RedundantFunctionCall',
        `${call.name} is always false for a string, unless its third argument is true`,
      );
      return FALSE;
    },
    assertions: (call) => (refusesStrings(call) || !call.args[1] ? undefined : instanceAssertions(call)),
  },
  // A literal name is not narrowed, so that the test is not redundant whether or not the name is declared.
  'function_exists class_exists interface_exists trait_exists enum_exists': {
    assertions: (call) => (call.args[0]?.form !== 'variable' && stringsOf(typeAt(call, 0)) ? [] : undefined),
  },
  'class_implements class_parents class_uses': { returns: relatedClasses },
  // What a docblock calls callable may not be so here: a name may be unknown, or a method private.
  is_callable: { assertions: (call) => (isDocumentedCallable(call) ? [] : pairCallability(call)) },
  // The test is not redundant for a documented resource, which may have been closed.
  is_resource: {
    assertions: (call) => (typeAt(call, 0).kind === 'resource' && call.args[0]?.fromDocblock ? [] : undefined),
  },
  method_exists: { assertions: methodExistence },
  property_exists: { assertions: propertyExistence },
  'Throwable::getCode Exception::getCode': { returns: exceptionCode },
};
