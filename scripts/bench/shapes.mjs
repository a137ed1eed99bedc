// Code of extreme shapes, as generators write it. Each is valid, and has no error at level 2.

const times = (size, part, separator = '\n') => Array.from({ length: size }, (_, index) => part(index)).join(separator);

/** `size` is the usual extreme; the benchmark also tries ten times it. */
export const SHAPES = [
  {
    name: 'Array entries',
    size: 50_000,
    code: (size) =>
      `/** @return array<string, int> */ function f(): array { return [${times(size, (n) => `'k${n}' => ${n},`)}]; }`,
  },
  {
    name: 'Concatenated terms',
    size: 5000,
    code: (size) =>
      `function f(string $a): string { return ${times(size, (n) => (n % 2 ? '$a' : `'t${n}'`), '\n. ')}; }`,
  },
  {
    name: 'Calls in a fluent chain',
    size: 500,
    code: (size) => `/** @template T */
      interface Query {
        /**
         * @template U
         * @param U $value
         * @return Query<U>
         */
        public function with(mixed $value): Query;
        public function limit(int $rows): static;
      }
      /** @param Query<int> $query */
      function f(Query $query): object { return $query${times(size, (n) => (n % 2 ? `->with('v${n}')` : `->limit(${n})`))}; }`,
  },
  {
    name: 'Arms of a match',
    size: 2000,
    code: (size) =>
      `function f(string $a): int { return match ($a) { ${times(size, (n) => `'k${n}' => ${n},`)} default => -1 }; }`,
  },
  {
    name: 'Conditions joined by or',
    size: 200,
    code: (size) => `function f(string $a, int $b): int {
      if (${times(size, (n) => (n % 2 ? `$a === 'k${n}'` : `$b === ${n}`), '\n|| ')}) { return 1; }
      return 0;
    }`,
  },
  {
    name: 'Nested loops',
    size: 12,
    code: (size) => `/** @param list<int> $items */
      function f(array $items): array {
        $sum = 0;
        $seen = [];
        ${times(size, (n) => `foreach ($items as $v${n}) { $sum += $v${n}; $seen[] = $sum;`)}
        ${'}'.repeat(size)}
        return $seen;
      }`,
  },
];
