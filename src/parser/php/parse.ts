// Turns PHP source into our syntax tree.
import type { PhpFile, SyntaxFault } from './ast.js';
import { createFile, Parser } from './parser.js';
import { SyntaxFailure } from './tokens.js';

/**
 * `source` has one character per byte, and `phpVersion` is like 80300. Newer syntax is read in any version, and is
 * listed in `compileErrors`. Source that cannot be read gives a file with a `fault`.
 */
export function parsePhp(path: string, source: string, phpVersion: number): PhpFile {
  const file = read(path, source, phpVersion, true);
  const isValid = file.fault === undefined && file.compileErrors.length === 0;
  if (isValid || phpVersion >= 80000 || !source.includes('#[')) return file;
  const withoutAttributes = read(path, source, phpVersion, false);
  return withoutAttributes.fault === undefined ? withoutAttributes : file;
}

function read(path: string, source: string, phpVersion: number, hasAttributes: boolean): PhpFile {
  const parser = new Parser();
  const file = createFile(path);
  parser.lexer.hasAttributes = hasAttributes;
  try {
    parser.readFile(file, source, phpVersion);
  } catch (error) {
    file.fault = faultOf(error, parser);
  }
  return file;
}

function faultOf(error: unknown, parser: Parser): SyntaxFault {
  if (error instanceof SyntaxFailure) return { start: error.start, end: error.end, message: error.message };
  if (!(error instanceof Error) || !/call stack|stack overflow/i.test(error.message)) throw error;
  return { start: parser.start, end: parser.lexer.offset, message: 'The code is nested too deeply to parse' };
}
