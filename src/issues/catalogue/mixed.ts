// Issues about values whose type is unknown, so that their use cannot be checked.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const MIXED = {
  MixedArgument: issueDoc(
    'A value of unknown type is given to a typed parameter.',
    `function say(string $text): void {}
    function relay(mixed $text): void { «¦if (is_string($text)) »say($text); }`,
  ),
  MixedArgumentTypeCoercion: issueDoc(
    "The argument's type contains mixed where the parameter's type is more precise.",
    `/** @param array<int> $sizes */
    function total(array $sizes): void {}
    /** @param array<«mixed¦int»> $sizes */
    function relay(array $sizes): void { total($sizes); }`,
  ),
  MixedArrayAccess: issueDoc(
    'An offset is read from a value of unknown type.',
    `function first(«mixed¦array» $values): mixed { return $values[0]; }`,
  ),
  MixedArrayAssignment: issueDoc(
    'An offset is written on a value of unknown type.',
    `function clear(«mixed¦array» $values): void { $values[0] = 0; }`,
  ),
  MixedArrayOffset: issueDoc(
    'A value of unknown type is used as a key.',
    `function pick(array $values, «mixed¦int» $key): mixed { return $values[$key]; }`,
  ),
  MixedAssignment: issueDoc(
    'A variable is given a value of unknown type.',
    `function keep(«mixed¦int» $value): void { $copy = $value; }`,
  ),
  MixedClone: issueDoc(
    'A value of unknown type is cloned.',
    `function copyOf(«mixed¦DateTime» $value): mixed { return clone $value; }`,
  ),
  MixedFunctionCall: issueDoc(
    'A value of unknown type is called.',
    `function run(«mixed¦callable» $task): void { $task(); }`,
  ),
  MixedMethodCall: issueDoc(
    'A method is called on a value whose class is unknown.',
    `function show(«mixed¦DateTime» $day): void { $day->format('Y'); }`,
  ),
  MixedOperand: issueDoc('An operand has an unknown type.', `function twice(«mixed¦int» $n): mixed { return $n * 2; }`),
  MixedPropertyAssignment: issueDoc(
    'A property is written on a value of unknown type.',
    `function label(«mixed¦stdClass» $job): void { $job->id = 2; }`,
  ),
  MixedPropertyFetch: issueDoc(
    'A property is read from a value of unknown type.',
    `function idOf(«mixed¦stdClass» $job): mixed { return $job->id; }`,
  ),
  MixedPropertyTypeCoercion: issueDoc(
    "The value's type contains mixed where the property's type is more precise.",
    `class Job {
        /** @var array<int> */
        public array $sizes = [];
    }
    /** @param array<«mixed¦int»> $sizes */
    function fill(Job $job, array $sizes): void { $job->sizes = $sizes; }`,
  ),
  MixedReturnStatement: issueDoc(
    'A value of unknown type is returned where a precise type is declared.',
    `function number(mixed $value): int { return «¦(int) »$value; }`,
  ),
  MixedReturnTypeCoercion: issueDoc(
    "The returned value's type contains mixed where the declared type is more precise.",
    `/**
     * @param array<«mixed¦int»> $sizes
     * @return array<int>
     */
    function keep(array $sizes): array { return $sizes; }`,
  ),
  MixedStringOffsetAssignment: issueDoc(
    'A value of unknown type is written into a string.',
    `function mask(string $text, «mixed¦string» $letter): void { $text[0] = $letter; }`,
  ),
} satisfies IssueDocs;
