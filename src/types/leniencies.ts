// Every place where Canticle knowingly accepts more than it can prove, with the reason.
// Each has a fixture in test/fixtures/leniencies and a row in docs/leniencies.md.

/** What `accepts` allows beyond `isSubtype`. A comparison asks for each by name. */
export const COMPARISON_LENIENCIES = {
  'reported-code': 'One mistake must not cause ten.',
  'missing-class': 'Nothing can be said about it, beyond that it is missing.',
  'int-as-float': 'PHP converts it in a call, and it computes like a float.',
  'tolerated-failure': 'A tag or a setting has said that callers need not test it.',
  'undetermined-template': 'The callee has no value of it to put in.',
  'bare-generic': 'Code can test for the class, but not for a template.',
  'bare-callable': 'PHP can neither declare nor test a signature.',
  'declared-never': 'Libraries declare their empty collections so, in invariant classes too.',
  'final-bound': 'The template can only be that class, unless it is never.',
  'any-arguments': 'Authors write it for a callback whose arguments are its own business.',
  'optional-callback-parameter': 'Authors mark a parameter optional to say that the callback may ignore it.',
  'callable-guard': 'A guard that is stored, as in an array or a new object, is seldom meant as the type of its place.',
  'reflected-operator': 'No expression has such a type.',
  'conditional-result': 'A body may know what no type says, and a call that passes the subject on gives both branches.',
} as const;

/** What the checks of bodies and declarations take on trust. A comment names each where it is granted. */
export const CHECK_LENIENCIES = {
  'spare-arguments': "A closure's type does not say where it came from, and any other ignores spare arguments.",
  'called-name': 'Only run time can tell what it names, and the result is mixed.',
  'var-cast': 'The tag is there to say what cannot be proved.',
  'trusted-assertion': 'The tag is there to say what cannot be proved.',
  'remembered-narrowing': 'Calls seldom undo a test, and code would have to repeat it after each.',
  'assumed-key': 'The type does not say which keys exist.',
  'numeric-key': 'Nearly every map with string keys would be reported.',
  'integer-overflow': 'Nearly every sum would be reported.',
  'either-or': 'The author means the first member for whatever is not the second.',
  'tested-subclass': 'Code that tests an iterable for its own collection class means one of the same elements.',
  'empty-branch': 'Every call with an array would get both branches.',
  'object-shape': 'A shape describes what can be read, and has no way to say readonly.',
  'untracked-reference': 'Such a reference can outlive the body that made it, and no type records it.',
  'unknown-as-text': 'The conversion is how code makes text of what it cannot know.',
  'unset-then-assigned': 'It is how an element is taken out of a list.',
  'chained-callback': 'Nothing else holds the object, so it seldom keeps the closure.',
  'self-out-alias': 'The tag is only sound on an object with one holder, which no type can demand.',
  'output-parameter': 'The callee nearly always fills it before it reads it.',
  'library-callback':
    "PHP checks each value against the callback's own parameter, where the author has said what the array holds.",
  'library-constructor': 'Nearly all of them only fill their object.',
  'library-reference': 'Their signatures say less than they do.',
  'mutation-free': 'Such a method can store nothing, and immutable collections need it.',
  'private-variance': 'The object is nearly always this one or its copy, whose arguments are exact.',
  'redeclared-static': 'It is how a repository names its model.',
  'native-result': 'The template nearly always stands for such a type, as with one found in a class name.',
  'iterator-end': 'It marks the end, where a loop no longer asks.',
  'library-override': 'PHP leaves these to the implementation.',
  'refusing-override': 'It is taken to throw in that case.',
  'untyped-inherited': 'It is reported where it stands, as untyped.',
  'alternative-class': 'It is there for another version of its parent.',
  'method-tag': 'Such tags are written to narrow.',
  'magic-member': 'The class has not said which exist.',
} as const;

export type Leniency = keyof typeof COMPARISON_LENIENCIES;

export const ALL_LENIENCIES: ReadonlySet<Leniency> = new Set(Object.keys(COMPARISON_LENIENCIES) as Leniency[]);
