// Code of extreme shapes, as generators write it. Each is valid, and has no error at level 2.

const times = (size, part, separator = '\n') => Array.from({ length: size }, (_, index) => part(index)).join(separator);

/** `wrap` puts the code of each level around that of the next. */
const nest = (size, innermost, wrap) => Array.from({ length: size }).reduce((inner, _, n) => wrap(inner, n), innermost);

const SUM = `/**
  * @template T
  * @template R
  * @param list<T> $items
  * @param callable(R, T): R $step
  * @param R $start
  * @return R
  */
  function fold(array $items, callable $step, mixed $start): mixed { return $start; }`;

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

  {
    name: 'Ifs, each with a variable',
    size: 500,
    code: (size) =>
      `function f(int $a): int { ${times(size, (n) => `$v${n} = 0; if ($a > rand()) { $v${n} = ${n}; }`)} return $v0; }`,
  },
  {
    name: 'Loops, each with a variable',
    size: 500,
    code: (size) =>
      `/** @param list<int> $items */ function f(array $items): int { ${times(size, (n) => `$v${n} = 0; foreach ($items as $item) { $v${n} += $item; }`)} return $v0; }`,
  },
  {
    name: 'Closures, each in a variable',
    size: 500,
    code: (size) =>
      `function f(int $a): int { ${times(size, (n) => (n % 2 ? `$v${n} = fn (): int => $a;` : `$v${n} = function () use ($a): int { return $a; };`))} return $v0(); }`,
  },
  {
    name: 'Tries, each with a variable',
    size: 500,
    code: (size) =>
      `function f(): int { ${times(size, (n) => `try { $v${n} = rand(); } catch (\\Exception) { $v${n} = 0; }`)} return $v0; }`,
  },
  {
    name: 'Properties set in a constructor',
    size: 500,
    code: (size) =>
      `final class C { ${times(size, (n) => `public int $p${n};`)} function __construct() { ${times(size, (n) => `$this->p${n} = rand();`)} } }`,
  },
  {
    name: 'Keys tested with isset',
    size: 500,
    code: (size) =>
      `/** @param array<string, int> $a */ function f(array $a): int { $sum = 0; ${times(size, (n) => `if (isset($a['k${n}'])) { $sum += $a['k${n}']; }`)} return $sum; }`,
  },
  {
    name: 'Keys written one by one',
    size: 500,
    code: (size) => `function f(): array { $a = []; ${times(size, (n) => `$a['k${n}'] = rand();`)} return $a; }`,
  },
  {
    name: 'Branches of an elseif',
    size: 500,
    code: (size) =>
      `function f(int $a): int { if ($a < 0) { $r = 0; } ${times(size, (n) => `elseif ($a === ${2 * n}) { $r = ${n}; }`)} else { $r = 1; } return $r; }`,
  },
  {
    name: 'Cases of an enum in a match',
    size: 500,
    code: (size) =>
      `enum E { ${times(size, (n) => `case C${n};`)} } function f(E $e): int { return match ($e) { ${times(size, (n) => `E::C${n} => ${n},`)} }; }`,
  },
  {
    name: 'Classes in a union',
    size: 100,
    code: (size) =>
      `${times(size, (n) => `final class C${n} { function n(): int { return ${n}; } }`)} function f(${times(size, (n) => `C${n}`, '|')} $c): int { ${times(size - 1, (n) => `if ($c instanceof C${n}) { return $c->n(); }`)} return $c->n(); }`,
  },
  {
    name: 'Shapes in a tagged union',
    size: 100,
    code: (size) =>
      `/** @param ${times(size, (n) => `array{tag: 't${n}', v${n}: int}`, '|')} $a */ function f(array $a): int { switch ($a['tag']) { ${times(size, (n) => `case 't${n}': return $a['v${n}'];`)} } }`,
  },
  {
    name: 'Templates of one function',
    size: 100,
    code: (size) =>
      `/** ${times(size, (n) => `* @template T${n}\n* @param T${n} $p${n}`)}\n* @return T0 */ function g(${times(size, (n) => `mixed $p${n}`, ',')}): mixed { return $p0; } function f(): int { return g(${times(size, (n) => n, ',')}); }`,
  },
  {
    name: 'Nested folds',
    size: 9,
    code: (size) =>
      `${SUM} /** @param list<int> $items */ function f(array $items): int { return ${nest(size, '1', (inner, n) => `fold($items, fn ($sum${n}, $item${n}) => $sum${n} + $item${n} + ${inner}, 0)`)}; }`,
  },
  {
    name: 'Nested array_map',
    size: 9,
    code: (size) =>
      `/** @param list<int> $items */ function f(array $items): array { return ${nest(size, '$items', (inner, n) => `array_map(fn ($item${n}) => count(${inner}), $items)`)}; }`,
  },
  {
    name: 'Nested closures on a union',
    size: 9,
    code: (size) =>
      `${times(2, (n) => `interface R${n} { /** @param callable(${n}): int $f */ function run(callable $f): int; }`)} function f(R0|R1 $r): int { return ${nest(size, '1', (inner, n) => `$r->run(fn ($v${n}) => ${inner})`)}; }`,
  },
  {
    name: 'Nested closures with references',
    size: 9,
    code: (size) =>
      `function f(): array { $seen = []; ${nest(size, '$seen[] = 1;', (inner, n) => `$f${n} = function () use (&$seen): void { $seen[] = ${n}; ${inner} };`)} return $seen; }`,
  },
  {
    name: 'Nested closures in loop conditions',
    size: 9,
    code: (size) =>
      `function g(callable $f): bool { return (bool) $f(); } function f(): void { ${nest(size, '', (inner) => `while (g(function (): void { ${inner} })) {}`)} }`,
  },
  {
    name: 'Nested finally blocks',
    size: 9,
    code: (size) =>
      `function f(): int { $a = 0; ${nest(size, '$a++;', (inner) => `try { $a = rand(); } finally { ${inner} }`)} return $a; }`,
  },
  {
    name: 'Nested ifs',
    size: 30,
    code: (size) =>
      `function f(): int { $a = 0; ${nest(size, '', (inner, n) => `$v${n} = rand(); if ($v${n} > 5) { $a = $v${n}; ${inner} }`)} return $a; }`,
  },
  {
    name: 'Nested loops, each with a variable',
    size: 6,
    code: (size) =>
      `function f(int $end): int { $a = 0; ${nest(size, '', (inner, n) => `$sum${n} = 0; for ($i${n} = 0; $i${n} < $end; $i${n}++) { $sum${n} += $i${n}; ${inner} } $a += $sum${n};`)} return $a; }`,
  },
  {
    name: 'Nested keys in a write',
    size: 20,
    code: (size) =>
      `function f(string $k): array { $a = []; $a${'[$k]'.repeat(size)} = 1; $a${'[$k]'.repeat(size)}++; unset($a${'[$k]'.repeat(size)}); return $a; }`,
  },
  {
    name: 'Nested assertions',
    size: 9,
    code: (size) =>
      `/** @psalm-assert-if-true true $b */ function ok(bool $b): bool { return $b; } function f(mixed $a): int { return ${nest(size, 'is_int($a)', (inner) => `ok(${inner})`)} ? 1 : 0; }`,
  },
  {
    name: 'Nested new objects',
    size: 9,
    code: (size) =>
      `/** @template T */ final class Box { /** @param T $v */ function __construct(public mixed $v) {} } function f(): object { return ${nest(size, '1', (inner) => `new Box([${inner}])`)}; }`,
  },
  {
    name: 'Nested coalescing',
    size: 30,
    code: (size) =>
      `/** @param array<string, int> $a */ function f(array $a): int { return ${nest(size, '0', (inner, n) => `$a['k${n}'] ?? (rand() > 5 ? ${n} : ${inner})`)}; }`,
  },
  {
    name: 'Branches of a conditional result',
    size: 4,
    code: (size) => `${times(size, (n) => `final class C${n} {}`)}
/** @return ${nest(size, 'int', (inner, n) => `($a is ${n} ? C${n} : ${inner})`)} */ function f(int $a): mixed { return match ($a) { ${times(size, (n) => `${n} => new C${n}(),`)} default => 0 }; }`,
  },
  {
    name: 'Tests of a class map after a chain',
    size: 16,
    code: (size) => `${times(size, (n) => `final class C${n} {}`)} /** @template T */ final class Many {}
/** @param class-string-map<T, T|Many<T>> $a */ function f(array $a): int {
if (isset($a[C0::class])) { $n = 0; } elseif (isset($a[C1::class])) { $n = 1; } elseif (isset($a[C2::class])) { $n = 2; } else { return 0; }
${times(size, (n) => `if (isset($a[C${n}::class])) { $n = ${n}; }`)} return $n; }`,
  },
];
