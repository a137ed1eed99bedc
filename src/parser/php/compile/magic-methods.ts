// The signatures that PHP demands of magic methods. The analyzer checks `__toString`, and the results of
// `__construct`, `__destruct` and `__clone`.
import type { MethodDecl, NativeType } from '../ast.js';
import type { Parser } from '../parser.js';
import { membersOf } from './types.js';

interface Magic {
  /** The type that each parameter must accept. Any parameters will do if this is absent. */
  params?: ('string' | 'array' | 'anything')[];
  returns?: string[];
  isStatic?: true;
  /** PHP 7.4 checks the parameters of only some methods, and `static` on fewer. */
  before8?: 'params' | 'all';
}

const MAGIC = new Map<string, Magic>(
  Object.entries({
    __construct: { before8: 'all' },
    __destruct: { params: [], before8: 'all' },
    __clone: { params: [], before8: 'all' },
    __get: { params: ['string'], before8: 'params' },
    __set: { params: ['string', 'anything'], returns: ['void'], before8: 'params' },
    __isset: { params: ['string'], returns: ['bool'], before8: 'params' },
    __unset: { params: ['string'], returns: ['void'], before8: 'params' },
    __call: { params: ['string', 'array'], before8: 'params' },
    __callstatic: { params: ['string', 'array'], isStatic: true, before8: 'params' },
    __debuginfo: { params: [], returns: ['array', 'null'], before8: 'params' },
    __invoke: {},
    __serialize: { params: [], returns: ['array'] },
    __unserialize: { params: ['array'], returns: ['void'] },
    __set_state: { params: ['array'], returns: ['object'], isStatic: true },
    __sleep: { params: [], returns: ['array'] },
    __wakeup: { params: [], returns: ['void'] },
  }),
);

const WIDER: Record<string, string> = {
  true: 'bool',
  false: 'bool',
  self: 'object',
  static: 'object',
  parent: 'object',
};

function keywordsOf(type: NativeType): string[] {
  return membersOf(type).map((member) => (member.kind === 'keyword' ? member.name : 'object'));
}

function accepts(type: NativeType, wanted: string): boolean {
  return keywordsOf(type).some((name) => [wanted, 'mixed', wanted === 'array' && 'iterable'].includes(name));
}

export function checkMagicMethod(parser: Parser, method: MethodDecl): void {
  const magic = MAGIC.get(method.name.name.toLowerCase());
  const fault = magic && faultOf(method, magic, parser.phpVersion >= 80000);
  if (fault) parser.reject(method.name, `${method.name.name} ${fault}`);
}

function faultOf({ params, returnType, isStatic }: MethodDecl, magic: Magic, isPhp8: boolean): string | undefined {
  if (isStatic !== (magic.isStatic ?? false) && (isPhp8 || magic.before8 === 'all'))
    return isStatic ? 'cannot be static' : 'must be static';
  if (!magic.params || !(isPhp8 || magic.before8)) return undefined;
  const count = magic.params.length;
  const fixed = params.filter(({ variadic }) => !variadic);
  if (fixed.length !== count || fixed.some(({ byRef }) => byRef))
    return `must take ${['no parameters', 'one parameter, by value', 'two parameters, by value'][count]}`;
  if (!isPhp8) return undefined;
  for (const [position, wanted] of magic.params.entries()) {
    const type = params[position]?.type;
    if (type && wanted !== 'anything' && !accepts(type, wanted))
      return `must accept any ${wanted} as parameter ${position + 1}`;
  }
  const { returns } = magic;
  if (!returns || !returnType) return undefined;
  const fits = keywordsOf(returnType).every((name) => name === 'never' || returns.includes(WIDER[name] ?? name));
  return fits ? undefined : `can declare only ${returns.join('|')} as its return type`;
}
