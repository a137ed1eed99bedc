// Turns a comment into a Docblock: finds its tags, reads each, and keeps those that count.
import type { Comment } from '../php/ast.js';
import type { Docblock, DocblockFault, TypeNode } from './ast.js';
import { blankLength, DocblockSyntaxError, Lexer } from './lexer.js';
import { applyPrecedence, type ParsedTag, PHPSTAN, PLAIN, PSALM } from './precedence.js';
import { type TagField, type TagRule, TAGS, type TagValue } from './tags.js';
import { readType } from './type-parser.js';

const NONE: readonly never[] = Object.freeze([]);
/** `@` and a name, with nothing but the comment's margin before it on its line. */
const TAG = /(?:^(?:\/[*/]|#)?|[\r\n])(?:[ \t*\xa0]|\xc2\xa0)*@([a-zA-Z][\w\\:-]*)/g;
/** These are also flags with their prefix, because PHPStan's tags of the same names promise something else. */
const PREFIXED_FLAGS = new Set(['psalm-immutable', 'psalm-pure']);

// Every field is present, so that all docblocks have one hidden class.
export const EMPTY_DOCBLOCK: Docblock = {
  params: NONE,
  paramOuts: NONE,
  closureThis: NONE,
  returns: undefined,
  throws: NONE,
  globals: NONE,
  vars: NONE,
  templates: NONE,
  extends: NONE,
  implements: NONE,
  uses: NONE,
  asserts: NONE,
  thisOut: undefined,
  ifThisIs: undefined,
  aliases: NONE,
  imports: NONE,
  properties: NONE,
  methods: NONE,
  mixins: NONE,
  requireExtends: NONE,
  requireImplements: NONE,
  inheritors: undefined,
  yields: undefined,
  scopeThis: undefined,
  internalTo: NONE,
  suppressed: NONE,
  traces: NONE,
  checks: NONE,
  satisfies: undefined,
  templateArguments: undefined,
  flags: new Set(),
  faults: NONE,
};

const parsed = new WeakMap<Comment, Docblock>();

export function docblockOf(comment: Comment | undefined): Docblock {
  if (!comment) return EMPTY_DOCBLOCK;
  let docblock = parsed.get(comment);
  if (!docblock) parsed.set(comment, (docblock = parseDocblock(comment.text, comment.start)));
  return docblock;
}

/** `text` is the whole comment, one character per byte, and starts at byte `offset` of its file. */
export function parseDocblock(text: string, offset: number): Docblock {
  let tag = text.includes('@') ? findTag(text, 0) : null;
  if (!tag) return EMPTY_DOCBLOCK;
  const reader = new TagReader(new Lexer(text.slice(0, contentEnd(text)), offset));
  while (tag) {
    const name = tag[1] ?? '';
    const nameEnd = tag.index + tag[0].length;
    tag = findTag(text, nameEnd);
    reader.read(name, nameEnd, tag?.index);
  }
  return reader.finish();
}

/** Parses text that holds one type and nothing else. Spans count from its start. */
export function parseTypeText(text: string): TypeNode | DocblockFault {
  const lexer = new Lexer(text, 0);
  // Blanks are ignored, as they are inside brackets, because no prose can follow.
  lexer.open(0, text.length);
  lexer.brackets++;
  try {
    const type = readType(lexer);
    return lexer.at('end') ? (lexer.minorFaults[0] ?? type) : lexer.fail('the type to end');
  } catch (error) {
    if (error instanceof DocblockSyntaxError) return error.fault;
    throw error;
  }
}

function findTag(text: string, from: number): RegExpExecArray | null {
  TAG.lastIndex = from;
  return TAG.exec(text);
}

/** Where the closing stars begin. A star right after `::` or `_` is a wildcard. */
function contentEnd(text: string): number {
  if (!text.endsWith('*/')) return text.length;
  let end = text.length - 2;
  while (text[end - 1] === '*' && text[end - 2] !== ':' && text[end - 2] !== '_') end--;
  return end;
}

const flagSets = new Map<string, ReadonlySet<string>>();

/** Equal flags share one set. Every call reads its callee's flags, and a few sets stay in the processor's cache. */
function sharedFlags(flags: readonly string[]): ReadonlySet<string> {
  const key = flags.join();
  let shared = flagSets.get(key);
  if (!shared) flagSets.set(key, (shared = new Set(flags)));
  return shared;
}

class TagReader {
  private readonly flags: string[] = [];
  private readonly tags = new Map<TagField, ParsedTag[]>();

  constructor(private readonly lexer: Lexer) {}

  read(written: string, nameEnd: number, limit: number = this.lexer.text.length): void {
    const { lexer } = this;
    const dialect = written.startsWith('psalm-') ? PSALM : written.startsWith('phpstan-') ? PHPSTAN : PLAIN;
    const name = dialect === PLAIN ? written : written.slice(written.indexOf('-') + 1);
    this.addFlag(name.toLowerCase());
    if (PREFIXED_FLAGS.has(written)) this.addFlag(written);
    const rule = TAGS.get(name);
    if (!rule || (dialect === PLAIN && (rule.needsPrefix || !this.endsTagName(nameEnd, limit)))) return;
    const end = lexer.offset + nameEnd;
    const start = end - written.length - 1;
    lexer.open(nameEnd, limit);
    const bodyStart = lexer.start;
    try {
      lexer.isPhpstans = dialect === PHPSTAN;
      const result = rule.read(lexer, dialect === PSALM);
      for (const value of valuesOf(result)) {
        this.add({ start, end, rule, dialect, subject: rule.subject?.(value) ?? '', value, fault: undefined });
      }
    } catch (error) {
      if (!(error instanceof DocblockSyntaxError)) throw error;
      const subject = rule.guessSubject?.(lexer.text.slice(bodyStart, limit)) ?? '';
      const fault = { ...error.fault, message: `@${written}: ${error.fault.message}` };
      this.add({ start, end, rule, dialect, subject, value: undefined, fault });
    }
  }

  finish(): Docblock {
    const docblock: Docblock = { ...EMPTY_DOCBLOCK, flags: sharedFlags(this.flags) };
    const faults = this.lexer.minorFaults;
    const fields: Partial<Record<TagField, unknown>> = docblock;
    for (const [field, tags] of this.tags) {
      const values = applyPrecedence(field, tags, faults);
      if (values.length > 0) fields[field] = EMPTY_DOCBLOCK[field] === NONE ? values : values[0];
    }
    if (docblock.flags.has('ignore-var')) docblock.vars = NONE;
    if (faults.length > 0) docblock.faults = faults.sort((a, b) => a.start - b.start);
    return docblock;
  }

  /** A blank or `<` must follow the name. `@template("a.twig")` is another tool's, and `@param, @return` is prose. */
  private endsTagName(at: number, limit: number): boolean {
    const { text } = this.lexer;
    return at >= limit || blankLength(text, at) > 0 || '<\r\n'.includes(text.charAt(at));
  }

  private addFlag(flag: string): void {
    if (!this.flags.includes(flag)) this.flags.push(flag);
  }

  private add(tag: ParsedTag): void {
    const tags = this.tags.get(tag.rule.field);
    if (tags) tags.push(tag);
    else this.tags.set(tag.rule.field, [tag]);
  }
}

function valuesOf(result: ReturnType<TagRule['read']>): readonly TagValue<TagField>[] {
  if (result === undefined) return NONE;
  return Array.isArray(result) ? result : [result as TagValue<TagField>];
}
