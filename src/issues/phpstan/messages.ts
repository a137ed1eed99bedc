// Relates PHPStan's best-known messages to ours, so that a pattern which was written for its wording can apply.
import type { Fault } from './levels.js';

/** The words by which a pattern, without its backslashes, shows which identifier it is for. The first row counts. */
const FORMS: readonly (readonly [identifier: string, words: RegExp])[] = [
  ['staticMethod.notFound', /undefined static method/],
  ['method.notFound', /undefined method/],
  ['staticProperty.notFound', /undefined static property/],
  ['property.notFound', /undefined property/],
  ['classConstant.notFound', /undefined constant/],
  ['function.notFound', /Function .* not found/],
  ['constant.notFound', /Constant .* not found/],
  ['class.notFound', /[Cc]lass .* not found|unknown (?:class|interface)|has invalid (?:return )?type/],
  ['variable.undefined', /Undefined variable|might not be defined/],
  ['method.private', /Call to (?:private|protected) /],
  ['property.private', /Access to (?:private|protected) property/],
  ['method.nonObject', /Cannot call (?:static )?method/],
  ['property.nonObject', /Cannot access property/],
  ['method.childReturnType', /Return type .* (?:compatible|covariant) with/],
  ['method.childParameterType', /Parameter .* (?:compatible|contravariant) with/],
  ['argument.type', /Parameter #.* of (?:function|method|static|class)|expects .* given/],
  ['arguments.count', /invoked with/],
  ['argument.unknown', /Unknown parameter/],
  ['return.missing', /return statement is missing/],
  ['return.type', /should return/],
  ['assign.propertyType', /does not accept/],
  ['new.static', /Unsafe usage of new static/],
  ['missingType.iterableValue', /no value type specified/],
  ['missingType.generics', /does not specify its types/],
  ['missingType.return', /has no return type/],
  ['missingType.parameter', /with no type(?:hint)? specified/],
  ['missingType.property', /has no type(?:hint)? specified/],
  ['offsetAccess.notFound', /Offset .* (?:does|might) not exist/],
  ['offsetAccess.nonOffsetAccessible', /Cannot access (?:an )?offset/],
  ['foreach.nonIterable', /supplied for foreach/],
  ['binaryOp.invalid', /Binary operation/],
  ['cast.string', /Cannot cast/],
  ['callable.nonCallable', /Trying to invoke/],
  ['return.phpDocType', /(?:not subtype of|incompatible with) native type/],
  ['parameter.notFound', /references unknown parameter/],
  ['phpDoc.parseError', /PHPDoc tag .* has invalid value/],
  ['generics.variance', /is declared as co(?:ntra)?variant/],
  ['match.unhandled', /Match expression does not handle/],
  ['if.alwaysTrue', /always (?:evaluate to|true|false|exists)|is not nullable/],
];

export function identifierOf(pattern: string): string | undefined {
  const plain = pattern.replaceAll('\\', '');
  return FORMS.find(([, words]) => words.test(plain))?.[0];
}

/** A function or a method, whose `name` any message about it has. */
const CALLEE = String.raw`(?<callee>(?:\S+::)?(?:\S+\\)?(?<name>[^\s:\\]+))`;
const GIVEN = String.raw`(?:the (?:possibly \w+|\w+ type) )?(?<given>.+)`;

/** Each pattern reads our message, a line end, and the fault's code. `$_` stands for a parameter that we do not name. */
// prettier-ignore
const WORDINGS: readonly (readonly [ours: string, ...theirs: string[]])[] = [
  [String.raw`Method ${CALLEE} does not exist\n[^]*->\s*\0`, 'Call to an undefined method {callee}().'],
  [`Method ${CALLEE} does not exist`, 'Call to an undefined static method {callee}().'],
  [String.raw`(?<class>\S+) has no (?<kind>(?:static )?property) \$(?<name>\S+)`, 'Access to an undefined {kind} {class}::${name}.'],
  [String.raw`Constant (?<class>\S+)::(?<name>\S+) does not exist`, 'Access to undefined constant {class}::{name}.'],
  [`(?<kind>Function|Constant) ${CALLEE} does not exist`, '{kind} {callee} not found.'],
  [String.raw`Class, interface or enum ${CALLEE} does not exist\n[^]*(?:new \0|\0new )`, 'Instantiated class {callee} not found.'],
  [`(?:Class, interface or enum|The class) ${CALLEE} does not exist`, 'Class {callee} not found.', 'unknown class {callee}.', 'has invalid type {callee}.', 'has invalid return type {callee}.'],
  [String.raw`\$(?<name>\S+) is not defined on`, 'Variable ${name} might not be defined.'],
  [String.raw`\$(?<name>\S+) is not defined`, 'Undefined variable: ${name}', 'Variable ${name} might not be defined.'],
  [String.raw`(?<class>\S+)::\$(?<name>\S+) is (?<kind>private|protected)`, 'Access to {kind} property {class}::${name}.'],
  [String.raw`(?<class>\S+)::(?<name>\w+) is (?<kind>private|protected)`, 'Call to {kind} method {name}() of class {class}.'],
  [String.raw`Cannot be sure to call (?<name>\S+) on (?<given>.+)`, 'Cannot call method {name}() on {given}.'],
  [String.raw`Cannot be sure to \w+ a property of (?<given>.+)\n[^]*->(?<name>\w+)$`, 'Cannot access property ${name} on {given}.'],
  [String.raw`Argument (?<n>\d+) of (?<class>\S+)::__construct expects (?<type>.+), but ${GIVEN} is given`, 'Parameter #{n} $_ of class {class} constructor expects {type}, {given} given.'],
  [String.raw`Argument (?<n>\d+) of (?=\S+::)${CALLEE} expects (?<type>.+), but ${GIVEN} is given`, 'Parameter #{n} $_ of method {callee}() expects {type}, {given} given.', 'Parameter #{n} $_ of static method {callee}() expects {type}, {given} given.'],
  [String.raw`Argument (?<n>\d+) of ${CALLEE} expects (?<type>.+), but ${GIVEN} is given`, 'Parameter #{n} $_ of function {callee} expects {type}, {given} given.'],
  [String.raw`(?!\S+__construct)${CALLEE} takes (?<n>\d+) arguments?, not (?<m>\d+)`, 'Method {callee}() invoked with {m} parameter{s}, {n} required.', 'Static method {callee}() invoked with {m} parameter{s}, {n} required.', 'Function {callee} invoked with {m} parameter{s}, {n} required.'],
  [String.raw`${CALLEE} has no parameter (?<given>\S+)\n[^]*:\s*\0`, 'Unknown parameter {given} in call to method {callee}().', 'Unknown parameter {given} in call to static method {callee}().', 'Unknown parameter {given} in call to function {callee}.'],
  [`${CALLEE} must return (?<type>.+), but returns ${GIVEN}`, '{Kind} {callee}() should return {type} but returns {given}.'],
  [`${CALLEE} is declared to return (?<type>.+), but (?:not every path|it returns nothing)`, '{Kind} {callee}() should return {type} but return statement is missing.'],
  [String.raw`(?<class>\S+)::\$(?<name>\S+) is (?<type>.+), but is given ${GIVEN}`, 'Property {class}::${name} ({type}) does not accept {given}.'],
  [String.raw`A subclass of \S+ may have another constructor`, 'Unsafe usage of new static().'],
  [`${CALLEE} has no return type`, '{Kind} {callee}() has no return type specified.'],
  [String.raw`Parameter (?<given>\S+) of ${CALLEE} has no type`, '{Kind} {callee}() has parameter {given} with no type specified.'],
  [String.raw`(?<class>\S+)::\$(?<name>\S+) has no type`, 'Property {class}::${name} has no type specified.'],
  ['Traversable is generic', 'has no value type specified in iterable type Traversable.'],
  [`${CALLEE} (?:is generic:|needs a type argument)`, 'generic class {callee} but does not specify its types', 'generic class {callee} does not specify its types'],
  ['The docblock gives .* the type (?<given>.+), which the native type (?<type>.+) does not', 'with type {given} is not subtype of native type {type}.'],
];
const READERS = WORDINGS.map(([ours, ...theirs]) => ({ ours: new RegExp(`^${ours}`), theirs }));

export interface Wording {
  /** What PHPStan may say of the fault. */
  readonly messages: readonly string[];
  /** The name of the member, function, class or variable that its message is sure to have. */
  readonly name: string | undefined;
}

export function wordingOf({ message, code }: Fault): Wording {
  for (const { ours, theirs } of READERS) {
    const match = ours.exec(`${message}\n${code}`);
    if (!match) continue;
    const { groups } = match;
    const words: Record<string, string | undefined> = {
      ...groups,
      Kind: groups?.callee?.includes('::') ? 'Method' : 'Function',
      s: groups?.m === '1' ? '' : 's',
    };
    const fill = (form: string): string => form.replace(/\{(\w+)\}/g, (_, key: string) => printed(words[key] ?? ''));
    return { messages: theirs.map(fill), name: groups?.name };
  }
  return { messages: [], name: undefined };
}

/** Evens out the commonest differences between the ways in which the two print a type. */
function printed(type: string): string {
  return type
    .replaceAll('array<array-key, mixed>', 'array')
    .replaceAll('array<array-key, ', 'array<')
    .replace(/^(null|false)\|(.+)/, '$2|$1')
    .replace(/^'[^']*'$/, 'string')
    .replace(/^pure-/, '');
}

/** Lets a pattern that names a parameter match a wording that does not. */
export function forAnyParameter(pattern: string): string {
  return pattern.replace(/(#\d+ )(?:(?:\\\.){3})?\\\$\w+(?= of )/, '$1\\$_');
}
