// Issues about pure functions and immutable classes.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const PURITY = {
  ImpureByReferenceAssignment: issueDoc(
    'A pure function writes to a by-reference parameter.',
    `/** @psalm-pure */
    function bump(int «&¦»$n): int { $n = $n + 1; return $n; }`,
  ),
  ImpureFunctionCall: issueDoc(
    'Code that must be free of side effects calls a function that may have them.',
    `«¦/** @psalm-pure */ »function one(): int { return 1; }
    /** @psalm-pure */
    function two(): int { return one() + 1; }`,
  ),
  ImpureMethodCall: issueDoc(
    'Code that must be free of side effects calls a method that may have them.',
    `class Units { «¦/** @psalm-pure */ »public static function one(): int { return 1; } }
    /** @psalm-pure */
    function two(): int { return Units::one() + 1; }`,
  ),
  ImpurePropertyAssignment: issueDoc(
    'Code that must be free of side effects writes a property.',
    `class Counter { public int $count = 0; }
    «/** @psalm-pure */ ¦»function clear(Counter $counter): int { $counter->count = 0; return 0; }`,
  ),
  ImpurePropertyFetch: issueDoc(
    'A pure function reads a property that can change, so equal arguments may give different results.',
    `«¦/** @psalm-immutable */ »class Counter { public int $count = 0; }
    /** @psalm-pure */
    function countOf(Counter $counter): int { return $counter->count; }`,
  ),
  ImpureStaticProperty: issueDoc(
    'A pure function uses a static property.',
    `final class Limits { public static int $top = 9; const TOP = 9; }
    /** @psalm-pure */
    function top(): int { return Limits::«$top¦TOP»; }`,
  ),
  ImpureStaticVariable: issueDoc(
    'A pure function keeps state in a static variable.',
    `/** @psalm-pure */
    function top(): int { «static ¦»$top = 9; return 9; }`,
  ),
  ImpureVariable: issueDoc(
    'A pure method uses $this. If it only reads its object, mark it @psalm-mutation-free instead.',
    `class Job {
        /** «@psalm-pure¦@psalm-mutation-free» */
        public function itself(): self { return $this; }
    }`,
  ),
  MissingImmutableAnnotation: issueDoc(
    'The parent or interface is immutable, so this class must be marked @psalm-immutable too.',
    `/** @psalm-immutable */
    interface Money {}
    «¦/** @psalm-immutable */ »class Euro implements Money {}`,
  ),
  MutableDependency: issueDoc(
    'An immutable class inherits from a class or trait that is not immutable.',
    `«¦/** @psalm-immutable */ »class Money { public int $cents = 0; }
    /** @psalm-immutable */
    class Euro extends Money {}`,
  ),
} satisfies IssueDocs;
