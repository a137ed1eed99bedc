// The table of tags that take arguments: how each is read, and where in a Docblock it goes.
import type { AssertTag, Docblock, TemplateNode, TypeNode } from './ast.js';
import type { Lexer } from './lexer.js';
import { readMethod } from './method-tag.js';
import * as read from './tag-readers.js';

export type TagField = Exclude<keyof Docblock, 'flags'>;
/** What one tag contributes to a field. */
export type TagValue<F extends TagField> = ItemOf<NonNullable<Docblock[F]>>;
type ItemOf<T> = T extends readonly (infer Item)[] ? Item : T;

export interface TagRule<F extends TagField = TagField> {
  field: F;
  /** Without `@psalm-` or `@phpstan-`, the name belongs to some other tool. */
  needsPrefix?: boolean;
  /** Describing one thing twice in one dialect is a fault. */
  once?: boolean;
  read(lexer: Lexer, isPsalms: boolean): TagValue<F> | readonly TagValue<F>[] | undefined;
  /** Names the thing that a tag describes. Tags of different dialects compete when it is the same. */
  subject?(value: TagValue<F>): string;
  /** The same, guessed from the text of a tag that does not parse. */
  guessSubject?(text: string): string | undefined;
}

function rule<F extends TagField>(definition: TagRule<F>): TagRule {
  return definition;
}

function prefixed(definition: TagRule): TagRule {
  return { ...definition, needsPrefix: true };
}

function byName(value: { name: string }): string {
  return value.name;
}

function firstWord(text: string): string | undefined {
  return /^[\w\\]+/.exec(text)?.[0];
}

/** The first variable outside brackets or, where they do not balance, the last one. */
function describedVariable(text: string): string | undefined {
  let open = 0;
  let last: string | undefined;
  for (const [token] of text.matchAll(/\$\w+|[<({]|[>)}]/g)) {
    if (!token.startsWith('$')) open += '<({'.includes(token) ? 1 : -1;
    else if (open <= 0) return token;
    else last = token;
  }
  return last;
}

function describedName(text: string): string | undefined {
  return describedVariable(text)?.slice(1);
}

/** Dialects may spell one class with and without its namespace. */
function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1).toLowerCase();
}

function single(field: 'thisOut' | 'ifThisIs' | 'inheritors' | 'yields' | 'scopeThis' | 'satisfies'): TagRule {
  return rule({ field, read: read.readWholeType });
}

function parameter(field: 'params' | 'paramOuts' | 'closureThis'): TagRule {
  return rule({ field, once: field === 'params', read: read.readParam, subject: byName, guessSubject: describedName });
}

function related(
  field: 'extends' | 'implements' | 'uses' | 'mixins' | 'requireExtends' | 'requireImplements',
): TagRule {
  return rule({
    field,
    read: read.readWholeType,
    subject: (type: TypeNode) => (type.kind === 'generic' || type.kind === 'name' ? shortName(type.name) : ''),
    guessSubject: (text) => shortName(firstWord(text) ?? ''),
  });
}

function template(variance: TemplateNode['variance'], widens = false): TagRule {
  return rule({
    field: 'templates',
    read: (lexer) => read.readTemplateTag(lexer, variance, widens),
    subject: byName,
    guessSubject: firstWord,
  });
}

function assertion(when: AssertTag['when']): TagRule {
  return rule({
    field: 'asserts',
    needsPrefix: true,
    read: (lexer, isPsalms) => read.readAssert(lexer, when, isPsalms),
    subject: (tag) => `${when} ${tag.path}`,
    guessSubject: (text) => `${when} ${describedVariable(text) ?? ''}`,
  });
}

function property(access: TagValue<'properties'>['access']): TagRule {
  return rule({
    field: 'properties',
    read: (lexer) => ({ ...read.readProperty(lexer), access }),
    // A tag for one direction adds to a tag for both, whatever their dialects.
    subject: ({ name }) => `${access} ${name}`,
    guessSubject: (text) => `${access} ${describedName(text) ?? ''}`,
  });
}

function check(exact: boolean): TagRule {
  return rule({ field: 'checks', needsPrefix: true, read: (lexer) => read.readCheck(lexer, exact) });
}

/** A tag that has no effect here, but is incomplete without an argument. */
function needsArgument(expected: string): TagRule {
  return rule({
    field: 'faults',
    needsPrefix: true,
    read: (lexer) => (lexer.at('end') ? lexer.fail(expected) : undefined),
  });
}

const TEMPLATE_ARGUMENTS = rule({ field: 'templateArguments', read: read.readTemplateArguments });

/** By name, without `@`, `psalm-` or `phpstan-`. */
export const TAGS: ReadonlyMap<string, TagRule> = new Map(
  Object.entries({
    param: parameter('params'),
    'param-out': parameter('paramOuts'),
    'param-closure-this': parameter('closureThis'),
    return: rule({ field: 'returns', once: true, read: read.readReturn }),
    // One that does not parse is prose, because documentation tools give this tag other forms too.
    global: rule({ field: 'globals', read: (lexer) => lexer.attempt(() => read.readParam(lexer)), subject: byName }),
    throws: rule({ field: 'throws', read: read.readThrows }),
    var: rule({ field: 'vars', read: read.readVar, subject: (tag) => tag.path ?? '', guessSubject: describedVariable }),

    template: template('invariant'),
    'template-covariant': template('covariant'),
    'template-contravariant': template('contravariant'),
    'template-widen': template('invariant', true),
    'template-params': TEMPLATE_ARGUMENTS,
    templates: prefixed(TEMPLATE_ARGUMENTS),
    satisfies: single('satisfies'),

    extends: related('extends'),
    inherits: related('extends'),
    'template-extends': related('extends'),
    implements: related('implements'),
    'template-implements': related('implements'),
    use: related('uses'),
    'template-use': related('uses'),
    mixin: related('mixins'),
    'require-extends': prefixed(related('requireExtends')),
    'require-implements': prefixed(related('requireImplements')),
    inheritors: prefixed(single('inheritors')),
    sealed: prefixed(single('inheritors')),

    assert: assertion('always'),
    'assert-if-true': assertion('true'),
    'assert-if-false': assertion('false'),
    'this-out': prefixed(single('thisOut')),
    'self-out': prefixed(single('thisOut')),
    'if-this-is': prefixed(single('ifThisIs')),
    'scope-this': prefixed(single('scopeThis')),
    yield: prefixed(single('yields')),

    type: rule({ field: 'aliases', needsPrefix: true, read: read.readAlias, subject: byName, guessSubject: firstWord }),
    'import-type': rule({
      field: 'imports',
      needsPrefix: true,
      read: read.readImport,
      subject: (tag) => tag.as,
      guessSubject: firstWord,
    }),

    property: property('both'),
    'property-read': property('read'),
    'property-write': property('write'),
    method: rule({
      field: 'methods',
      read: readMethod,
      subject: (tag) => tag.name.toLowerCase(),
      guessSubject: (text) => /\b(?!callable\b|closure\b)(\w+)\(/.exec(text.toLowerCase())?.[1],
    }),

    internal: rule({
      field: 'internalTo',
      needsPrefix: true,
      read: (lexer) =>
        lexer.at('name') && !lexer.onNewLine ? read.readInternalScopes(lexer) : lexer.fail('a namespace'),
      subject: (namespace) => namespace,
    }),
    suppress: rule({ field: 'suppressed', needsPrefix: true, read: read.readNames, subject: byName }),
    trace: rule({ field: 'traces', needsPrefix: true, read: read.readTraces, subject: (path) => path }),
    'check-type': check(false),
    'check-type-exact': check(true),
    'taint-source': needsArgument('the kind of taint'),
    'taint-sink': needsArgument('the kind of taint, and a parameter'),
    'taint-unescape': needsArgument('the kind of taint that is restored'),
    'taint-escape': needsArgument('the kind of taint that is removed'),
  }),
);
