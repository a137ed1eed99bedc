// Issues about the arguments of a call.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const ARGUMENTS = {
  ArgumentTypeCoercion: issueDoc(
    "The argument's type is wider than the parameter's, so only some of its values would fit.",
    `function retry(RuntimeException $e): void {}
    function handle(«Exception¦RuntimeException» $e): void { retry($e); }`,
  ),
  ImplicitToStringCast: issueDoc(
    'An object is given where a string is expected, and PHP would call its __toString implicitly.',
    `function say(string $text): void {}
    say(«¦(string) »new Exception('late'));`,
  ),
  InvalidArgument: issueDoc(
    "The argument's type has nothing in common with the parameter's.",
    `function say(string $text): void {}
    say(«['hi']¦'hi'»);`,
  ),
  InvalidLiteralArgument: issueDoc(
    'A literal is passed where the call is only useful with a variable. The arguments are probably swapped.',
    `function hasColon(string $text): bool { return strpos(«':', $text¦$text, ':'») !== false; }`,
  ),
  InvalidNamedArgument: issueDoc(
    'A named argument matches no parameter, or one that already has a value.',
    `function pad(int $width = 1): void {}
    pad(«size¦width»: 4);`,
  ),
  InvalidPassByReference: issueDoc(
    'A by-reference parameter needs something that can be written to, such as a variable.',
    `function bump(int &$n): void { $n++; }
    $count = 1;
    bump(«1¦$count»);`,
  ),
  InvalidScalarArgument: issueDoc(
    'The argument is a different scalar from the one expected. PHP would convert it, perhaps with loss.',
    `function say(string $text): void {}
    say(«¦(string) »time());`,
  ),
  NamedArgumentNotAllowed: issueDoc(
    'The function is marked @no-named-arguments, so its parameter names may change without notice.',
    `/** @no-named-arguments */
    function pad(int $width): void {}
    pad(«width: ¦»4);`,
  ),
  NullArgument: issueDoc(
    'Null is given to a parameter that does not accept it.',
    `function say(«¦?»string $text): void {}
    say(null);`,
  ),
  PossiblyFalseArgument: issueDoc(
    'The argument may be false, which the parameter does not accept.',
    `function say(string $text): void {}
    function relay(string|false $text): void { «¦if ($text !== false) »say($text); }`,
  ),
  PossiblyInvalidArgument: issueDoc(
    "Some members of the argument's union fit the parameter, and others do not.",
    `function say(string $text): void {}
    function relay(string|array $text): void { «¦if (is_string($text)) »say($text); }`,
  ),
  PossiblyNullArgument: issueDoc(
    'The argument may be null, which the parameter does not accept.',
    `function say(string $text): void {}
    function relay(?string $text): void { say($text«¦ ?? ''»); }`,
  ),
  RedundantFlag: issueDoc(
    'A flag has no effect, given the other arguments of the call.',
    `function flag(string $text): mixed {
        return filter_var($text, FILTER_VALIDATE_INT, [«'flags' => FILTER_NULL_ON_FAILURE, ¦»'options' => ['default' => 0]]);
    }`,
  ),
  TooFewArguments: issueDoc(
    'The call leaves a required parameter without a value.',
    `function move(int $x, int $y): void {}
    move(1«¦, 2»);`,
  ),
  TooManyArguments: issueDoc(
    'The call gives more arguments than the function has parameters.',
    `function move(int $x): void {}
    move(1«, 2¦»);`,
  ),
  UnprovenCallback: issueDoc(
    "One of PHP's functions may pass a callback what it does not take: the values are of unknown type, or the closure has no signature.",
    `/** @param «array¦list<string>» $cells */
    function trimAll(array $cells): array { return array_map(trim(...), $cells); }`,
  ),
} satisfies IssueDocs;
