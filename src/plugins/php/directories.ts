// The entries of a folder's iterator, which the flags of its constructor choose.
import type { Call } from '../../analyzer/plugin.js';
import type { Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { STRING } from '../../types/scalars.js';
import { union } from '../../types/union.js';
import { intAt, type Rules } from './arguments.js';

const CURRENT_AS_SELF = 16;
const CURRENT_AS_PATHNAME = 32;
const FILE_INFO = classType('SplFileInfo');
const ITERATORS = ['FilesystemIterator', 'GlobIterator', 'RecursiveDirectoryIterator'];

function entryOf(call: Call, iterator: string): Type {
  const flags = call.unpacks ? undefined : intAt(call, 1, 0);
  if (flags === undefined) return union([FILE_INFO, STRING]);
  if (flags & CURRENT_AS_PATHNAME) return STRING;
  return flags & CURRENT_AS_SELF ? classType(iterator, [FILE_INFO]) : FILE_INFO;
}

export const DIRECTORIES: Rules = {
  [ITERATORS.map((name) => `${name}::__construct`).join(' ')]: {
    takesSpread: true,
    returns(call) {
      const made = call.returns;
      // A subclass may choose its entries in other ways.
      if (made.kind !== 'class' || !ITERATORS.includes(made.name)) return undefined;
      return classType(made.name, [entryOf(call, made.name)]);
    },
  },
};
