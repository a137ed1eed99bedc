// Checks one file: its top-level code, and each of its functions and classes by itself.
import type { Finding } from '../issues/finding.js';
import type { PhpFile, Span } from '../parser/php/ast.js';
import type { ClassSymbol } from '../symbols/class-symbol.js';
import type { Codebase } from '../symbols/codebase.js';
import { checkFunctionBody, checkTopLevel } from './bodies.js';
import { checkClassDeclaration } from './declarations/class.js';
import { isUnusedPolyfill } from './declarations/duplicates.js';
import { checkMemberBodies } from './declarations/member-bodies.js';
import { reportNotes } from './declarations/notes.js';
import { checkSignature } from './declarations/signature.js';
import { FileCheck } from './file-check.js';
import type { Plugin } from './plugin.js';
import type { Settings } from './settings.js';

export interface FileFindings {
  readonly findings: Finding[];
  readonly expressions: number;
  readonly mixedExpressions: number;
}

export function checkFile(
  codebase: Codebase,
  file: PhpFile,
  settings: Settings,
  plugins: readonly Plugin[],
  explained?: Span,
): FileFindings {
  const check = new FileCheck(codebase, file, settings, plugins);
  check.explained = explained;
  return runCheck(check);
}

export function runCheck(check: FileCheck): FileFindings {
  const { codebase, file } = check;
  for (const error of file.compileErrors) check.report('ParseError', error, error.message);
  const scope = codebase.scopeOf(file);
  check.guard({ start: 0, end: 0 }, 'the top-level code', () => checkTopLevel(check, scope));
  const [ownAliases] = codebase.aliasTablesOf(file);
  check.guard({ start: 0, end: 0 }, 'the type aliases', () =>
    ownAliases?.allNotes().forEach((notes) => reportNotes(check, notes, scope)),
  );
  for (const decl of file.functions) {
    if (isUnusedPolyfill(check, decl)) continue;
    check.guard(decl.name, decl.name.name, () => {
      const symbol = codebase.functionOf(decl, file);
      checkSignature(check, symbol, 'function');
      checkFunctionBody(check, symbol);
    });
  }
  // Anonymous classes come last: each gets the templates around it when the code that makes it is checked.
  for (const decl of file.classes.toSorted(
    (a, b) => Number(a.isAnonymous) - Number(b.isAnonymous) || a.start - b.start,
  )) {
    if (isUnusedPolyfill(check, decl)) continue;
    check.guard(decl.name, decl.name.name, () => checkClass(check, codebase.classOf(decl, scope)));
  }
  return { findings: check.results(), expressions: check.expressions, mixedExpressions: check.mixedExpressions };
}

function checkClass(check: FileCheck, symbol: ClassSymbol): void {
  check.guard(symbol.decl.name, symbol.displayName, () => checkClassDeclaration(check, symbol));
  checkMemberBodies(check, symbol);
}
