// Every budget that keeps inference finite. Past one, a type gets wider, never wrong.

export const LIMITS = {
  /** Literals of one kind that an inferred union gathers, and pairs of them that arithmetic combines. */
  unionLiterals: 128,
  /** The same, for literals that are listed in one place, such as the values of a constant array. */
  listedLiterals: 1024,
  /** Types that failed tests exclude from one `mixed`. */
  excludedTypes: 8,
  /** Array shapes that a join keeps apart. */
  distinctShapes: 8,
  /** The same, for shapes that a literal field tells apart. */
  taggedShapes: 64,
  /** Parts of all the arrays that a join keeps apart, and of a type that keeps its shapes while it grows. */
  variantSize: 2000,
  /** Times that one comparison splits a shape, to fit the cases to the variants of a union. */
  shapeSplits: 256,
  /** Keys in an inferred shape. */
  shapeFields: 256,
  /** Parts of an expanded alias, or of an inferred type that an array literal takes in. */
  typeSize: 50_000,
  /** Literal results of concatenating two unions. */
  literalCombinations: 32,
  /** Bytes in a computed string literal. */
  literalLength: 1000,
  /** Nesting of an inferred type that keeps growing in a loop or a fold. */
  growingDepth: 4,
  /** Nesting of one comparison; beyond it, types agree only if they are the same. */
  comparisonDepth: 48,
  /** Times that a type grows, in a loop, a fold or a closure, before it loses its literals and shapes. */
  preciseGrowths: 4,
  /** Times that it grows before it becomes `mixed`. */
  growths: 12,
  /** Passes over a loop before every variable that its body assigns becomes `mixed`. */
  loopPasses: 100,
  /** Passes over a body in search of wider arguments for its new objects. Past it, an earlier pass's errors stand. */
  wideningPasses: 16,
  /** Parts that those passes may add to the first such argument that was asked for. */
  wideningGrowth: 24,
  /** Entries of a shape that a `foreach` is followed through one by one. */
  unrolledEntries: 16,
  /** Properties and elements whose type a scope remembers. */
  rememberedPaths: 512,
  /** Closures within closures that are checked afresh each time. Deeper ones go on from the types that they had. */
  freshClosures: 2,
  /** Correlations between variables that a scope remembers, and the variables in each. */
  correlations: 8,
  correlatedPaths: 8,
  /** The product of the sizes of two shapes that are compared to follow a correlation. */
  correlatedSize: 1000,
  /** Merges within merges that a test is followed back through. */
  correlationDepth: 4,
  /** Steps through `@mixin` chains. */
  mixinDepth: 6,
} as const;
