// A file's source, and its syntax tree if the bytes can be PHP at all.
import type { FileNames } from '../issues/locate.js';
import type { PhpFile } from '../parser/php/ast.js';
import { parsePhp } from '../parser/php/parse.js';

export interface SourceFile extends FileNames {
  /** One character per byte. */
  readonly bytes: string;
  /** The id of its unit, if another thread has already computed it. */
  readonly id?: string | undefined;
}

const LARGEST_FILE_MB = 16;
export const LARGEST_FILE = LARGEST_FILE_MB * 2 ** 20;
/** Files that are refused. One that is not PHP would otherwise parse as inline HTML, and so seem free of errors. */
const REFUSALS: readonly (readonly [applies: (bytes: string) => boolean, message: string])[] = [
  [
    (bytes) => bytes.length > LARGEST_FILE,
    `The file is larger than the limit of ${LARGEST_FILE_MB} MiB. List it under <ignoreFiles>`,
  ],
  [
    (bytes) => /^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff|\0*<\0+\?\0)/.test(bytes),
    'The file is UTF-16 or UTF-32, which PHP cannot run. Save it as UTF-8',
  ],
  [
    (bytes) => bytes.includes('\0') && !/<\?(?:php\s|=)/i.test(bytes.slice(0, bytes.indexOf('\0'))),
    'The file holds binary data, not PHP',
  ],
];

export function parseSource({ name, bytes }: SourceFile, phpVersion: number): PhpFile {
  const [, message] = REFUSALS.find(([applies]) => applies(bytes)) ?? [];
  return message === undefined
    ? parsePhp(name, bytes, phpVersion)
    : { ...parsePhp(name, '', phpVersion), fault: { start: 0, end: 0, message } };
}
