// Reads a PHP file for the engine.
import { LARGEST_FILE, type SourceFile } from '../../engine/source-file.js';
import { readFile, relativeName } from './disk.js';

/** Stops one byte past the size limit, which is enough to report a file as too large. */
export function readSource(root: string, path: string): SourceFile {
  return { name: relativeName(root, path), path, bytes: readFile(path, 'latin1', LARGEST_FILE + 1) };
}
