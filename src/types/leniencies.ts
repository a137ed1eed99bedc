// Every place where Canticle knowingly accepts more than it can prove, with the reason.
// Each has a fixture in test/fixtures/leniencies and a row in docs/leniencies.md.

/** What `accepts` allows beyond `isSubtype`. A comparison asks for each by name. */
export const COMPARISON_LENIENCIES = {
  'reported-code': 'The type of code that has been reported fits everywhere, so that one mistake does not cause ten.',
  'missing-class': 'Nothing can be said about a class that is not installed, beyond that it is missing.',
  'int-as-float': 'PHP converts an int where a float is declared, even under strict types.',
  'tolerated-failure': 'A tag or a setting has declared that callers need not test this null or false.',
  'undetermined-template': 'A template that nothing determined has no values, so a container of it fits any.',
  'bare-generic': 'A generic class without arguments says nothing about them, and code cannot test for a template.',
  'bare-callable': 'A callable without a signature is the only type that PHP can declare, and code cannot test for one.',
  'declared-never': 'Libraries declare their empty collections with never, also in invariant classes.',
  'final-bound': 'A template that is bound by a final class can only be that class, unless it is never.',
  'any-arguments': 'Authors write callable(mixed...) for a callback whose arguments are its own business.',
  'optional-callback-parameter': 'Authors mark the parameters of a callback optional to say that it may ignore them.',
  'reflected-operator': 'No expression has the type of properties-of, template-type, int-mask-of or T::CONSTANT.',
  'conditional-result': 'A call that passes the subject on has the union of the branches, which cannot be split again.',
} as const;

export type Leniency = keyof typeof COMPARISON_LENIENCIES;

export const ALL_LENIENCIES: ReadonlySet<Leniency> = new Set(Object.keys(COMPARISON_LENIENCIES) as Leniency[]);
