// Reads a PHP file for the engine.
import { LARGEST_FILE, type SourceFile } from '../../engine/source-file.js';
import { readFile, relativeName } from './disk.js';

/** Of a file that is too large, only enough is read to show that. */
export function readSource(root: string, path: string): SourceFile {
  return { name: relativeName(root, path), path, bytes: readFile(path, 'latin1', LARGEST_FILE + 1) };
}
