// Decides how a type that Canticle printed stands to one that Larastan printed.

export const VERDICTS = {
  same: 'same',
  ours: 'ours more exact',
  scalars: 'same but for ranges and literals',
  theirs: "Larastan's more exact",
  different: 'different',
};

const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`${STRING}|[\w\\-]+<|, ?|[^]`, 'g');

/** Rewrites what either tool prints but a function's docblock cannot hold. */
const SPELLINGS = [
  [/\*ERROR\*/g, 'mixed'],
  [/\*NEVER\*/g, 'never'],
  [/\bmixed~(?:\([^()]*\)|[\w\\']+)/g, 'mixed'],
  [/(?:\$this|\bstatic)\(([^()]*)\)/g, '$1'],
  [/(\w+)(?: of [^()]*)? \((?:class|method|function) \S+, (?:argument|parameter)\)/g, '$1'],
  [/&static\b/g, ''],
  [/\bfloat\(([^()]*)\)/g, '$1'],
  [/\b(?:covariant|contravariant) /g, ''],
  [/(?<=<|, )\*(?=[,>])/g, 'mixed'],
];

/** Takes each refinement of a scalar to the scalar. A key of a shape is no literal. */
const WIDENINGS = [
  [new RegExp(String.raw`(?:${STRING})(?=[|,>})]|$)`, 'g'), 'string'],
  [/\b(?:non-empty|non-falsy|numeric|literal|lowercase|uppercase|non-empty-lowercase)-string\b/g, 'string'],
  [/\bstring(?:&string)+/g, 'string'],
  [/\bint<[^<>]*>|\b(?:non-)?(?:positive|negative)-int\b/g, 'int'],
  [/(?<![\w.-])-?\d+\.\d+(?=[|,>})]|$)/g, 'float'],
  [/(?<![\w.-])-?\d+(?=[|,>})]|$)/g, 'int'],
  [/\b(?:true|false)(?=[|,>})]|$)/g, 'bool'],
];

const rewrite = (type, rules) => rules.reduce((text, [pattern, by]) => text.replace(pattern, by), type);

export const spelled = (type) => rewrite(type, SPELLINGS);

/** Makes every argument of a class covariant, so that `Box<int>` counts as more exact than `Box<mixed>`. */
function covariant(type) {
  const inClass = [];
  return type.replace(TOKEN, (token) => {
    if (/[>})]$/.test(token)) inClass.pop();
    else if (/[<{(]$/.test(token)) inClass.push(/^[A-Z\\]/.test(token));
    return /^,|<$/.test(token) && inClass.at(-1) ? `${token}covariant ` : token;
  });
}

/** One line of PHP that dumps 'yes' for a subtype. A conditional type has none of a parameter's leniencies. */
function question([type, bound], at) {
  return (
    `/** @return ($value is ${covariant(bound)} ? 'yes' : 'no') */ function is${at}(mixed $value): string { exit; } ` +
    `/** @param ${type} $value */ function ask${at}($value): void { \\PHPStan\\dumpType(is${at}($value)); }`
  );
}

/** The four subtype tests of a pair: both ways, as printed and with plain scalars. */
function questionsOf({ ours, theirs }) {
  const exact = [spelled(ours), spelled(theirs)];
  const plain = exact.map((type) => rewrite(type, WIDENINGS));
  return [exact, exact.toReversed(), plain, plain.toReversed()];
}

function verdictOf({ ours }, [fits, covers, plainFits, plainCovers]) {
  if (fits && covers) return VERDICTS.same;
  // `never` fits every type, but says that the expression has no value.
  if (ours === 'never') return VERDICTS.different;
  if (fits) return VERDICTS.ours;
  if (plainFits && plainCovers) return VERDICTS.scalars;
  return covers ? VERDICTS.theirs : VERDICTS.different;
}

/**
 * Adds a `verdict` to each `{ ours, theirs }`, and a `note` if a type could not be read.
 * `check` gives the issues of PHP code, among the classes that the types name.
 */
export async function compare(pairs, check) {
  const questions = pairs.flatMap(questionsOf);
  const issues = await check(`<?php ${questions.map(question).join('\n')}\n`);
  const onLine = (at) => issues.filter((issue) => issue.line_from === at + 1);
  return pairs.map((pair, index) => {
    const own = [0, 1, 2, 3].map((offset) => 4 * index + offset);
    if (spelled(pair.ours) === spelled(pair.theirs)) return { ...pair, verdict: VERDICTS.same };
    const unread = own.flatMap(onLine).find(({ type }) => /^(InvalidDocblock|Undefined|ParseError)/.test(type));
    if (unread) return { ...pair, verdict: VERDICTS.different, note: unread.message };
    const answers = own.map((at) => onLine(at).some(({ message }) => message === "Dumped type: 'yes'"));
    return { ...pair, verdict: verdictOf(pair, answers) };
  });
}
