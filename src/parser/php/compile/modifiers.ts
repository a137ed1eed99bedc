// Which modifiers each kind of declaration takes, and from which version.
import type { Span } from '../ast.js';
import type { Header } from '../header.js';
import type { Parser } from '../parser.js';
import { type Feature, needs } from './features.js';

const WORDS = {
  visibility: 'a visibility',
  setVisibility: 'a visibility for writing',
  isStatic: 'the modifier static',
  isAbstract: 'the modifier abstract',
  isFinal: 'the modifier final',
  isReadonly: 'the modifier readonly',
} as const;

type Modifier = keyof typeof WORDS;

const MODIFIERS = Object.keys(WORDS) as Modifier[];

const ALLOWED = {
  'A class': { isAbstract: true, isFinal: true, isReadonly: 'readonlyClass' },
  'An anonymous class': { isReadonly: 'readonlyAnonymous' },
  'A method': { visibility: true, isStatic: true, isAbstract: true, isFinal: true },
  'A constant': { visibility: true, isFinal: 'finalConstant' },
  'A property': {
    visibility: true,
    setVisibility: 'setVisibility',
    isStatic: true,
    isAbstract: true,
    isFinal: 'finalProperty',
    isReadonly: 'readonlyProperty',
  },
  'A parameter': {
    visibility: 'promotion',
    setVisibility: 'setVisibility',
    isFinal: 'finalPromotion',
    isReadonly: 'readonlyProperty',
  },
  'A hook': { isFinal: true },
} satisfies Record<string, Partial<Record<Modifier, Feature | true>>>;

export function checkModifiers(parser: Parser, header: Header, site: keyof typeof ALLOWED, at: Span): void {
  const allowed: Partial<Record<Modifier, Feature | true>> = ALLOWED[site];
  for (const modifier of MODIFIERS) {
    if (!header[modifier]) continue;
    const feature = allowed[modifier];
    if (feature === undefined) parser.reject(at, `${site} cannot have ${WORDS[modifier]}`);
    else if (feature !== true) needs(parser, feature, at);
  }
  if (header.isAbstract && header.isFinal) parser.reject(at, `${site} cannot be both abstract and final`);
}
