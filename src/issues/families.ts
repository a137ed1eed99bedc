// Which issues are variants of another, so that suppressing the general name silences them too, as in Psalm.

const VARIANTS: Readonly<Record<string, readonly string[]>> = {
  InvalidArgument: ['PossiblyInvalidArgument', 'PossiblyFalseArgument', 'PossiblyNullArgument', 'NullArgument'],
  UndefinedClass: ['UndefinedDocblockClass'],
};

const PARENTS = new Map(Object.entries(VARIANTS).flatMap(([parent, names]) => names.map((name) => [name, parent] as const)));

export function parentOf(issue: string): string | undefined {
  return PARENTS.get(issue);
}
