// What every rule uses: the form of a table of rules, and readers for a call's arguments.
import type { Call, CallRule } from '../../analyzer/plugin.js';
import type { Assertion, IntType, Type } from '../../types/model.js';
import { intRange, literalValue, NEVER } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, membersOf, stringTraitsOf } from '../../types/union.js';

export interface Rule extends CallRule {
  /** The rule copes with an unpacked array of unknown length. Other rules do not see such calls. */
  readonly takesSpread?: true;
}

/** Each key lists functions or `Class::method`s, separated by spaces. */
export type Rules = Readonly<Record<string, Rule>>;

/** The type of an argument, or `absent` if the call leaves it out. */
export function typeAt(call: Call, position: number, absent: Type = NEVER): Type {
  return call.args[position]?.type ?? absent;
}

export function typesFrom(call: Call, position: number): Type[] {
  return call.args.slice(position).flatMap((arg) => (arg ? [arg.type] : []));
}

export function isOmitted(call: Call, position: number): boolean {
  return call.args[position] === undefined || typeAt(call, position).kind === 'null';
}

/** The values of a type that consists of string literals. */
export function stringsOf(type: Type): string[] | undefined {
  const values = membersOf(concrete(type)).map(literalValue);
  return values.length > 0 && values.every((value) => typeof value === 'string') ? values : undefined;
}

export function stringAt(call: Call, position: number): string | undefined {
  const values = stringsOf(typeAt(call, position));
  return values?.length === 1 ? values[0] : undefined;
}

/** The smallest range that holds a type that consists of integers. */
export function rangeOf(type: Type): IntType | undefined {
  const members = membersOf(concrete(type));
  if (members.length === 0 || !members.every((member) => member.kind === 'int')) return undefined;
  return intRange(Math.min(...members.map((int) => int.min)), Math.max(...members.map((int) => int.max)));
}

export function intOf(type: Type): number | undefined {
  const range = rangeOf(type);
  return range && range.min === range.max ? range.min : undefined;
}

export function intAt(call: Call, position: number, absent?: number): number | undefined {
  return call.args[position] ? intOf(typeAt(call, position)) : absent;
}

export function boolAt(call: Call, position: number, absent: boolean): boolean | undefined {
  if (!call.args[position]) return absent;
  const type = concrete(typeAt(call, position));
  return type.kind === 'bool' ? type.value : undefined;
}

/** Whether every value of the type is a string with this `StringTrait`. */
export function hasTrait(type: Type, trait: number): boolean {
  return everyMember(concrete(type), (atom) => (stringTraitsOf(atom) & trait) !== 0);
}

export function isString(type: Type): boolean {
  return type.kind === 'string' || type.kind === 'class-string';
}

/** What one outcome of a test shows about its first argument, when the other outcome shows nothing. */
export function implies(when: 'true' | 'false', test: Type): Assertion {
  return { when, root: 0, path: '', test, negated: false, equality: 'strict' };
}

/** Reports a call that cannot change its first argument. */
export function reportRedundant(call: Call, reason: string): void {
  const issue = call.args[0]?.fromDocblock ? 'RedundantFunctionCallGivenDocblockType' : 'RedundantFunctionCall';
  call.report(issue, `The call to ${call.name} changes nothing: ${reason}`);
}
