// Summarizes what other files need to know of a file, as plain data that can cross threads and be cached.
import type { FunctionDecl, MethodDecl, PhpFile, Span } from '../parser/php/ast.js';
import { isVisibleToCallers } from '../symbols/caller-visible-bodies.js';
import { codeSourcesOf, topLevelDeclarations } from '../symbols/codebase.js';
import { mayNamePaths, type RequiredPaths, requiredPathsOf } from '../symbols/required-paths.js';
import { foldName, type SymbolKind } from '../symbols/sources.js';
import type { Platform } from './platform.js';

export interface FileSummary {
  /** The keys of the symbols that it always declares, of those under a condition, and of its class aliases. */
  readonly certain: readonly string[];
  readonly conditional: readonly string[];
  readonly aliases: readonly string[];
  /** As written. */
  readonly classNames: readonly string[];
  /** The parents and the traits of its classes. */
  readonly codeSources: readonly string[];
  /** Absent from most files. */
  readonly paths?: RequiredPaths | undefined;
  /** Changes with anything that another file could notice. */
  readonly digest: string;
}

export function symbolKey(kind: SymbolKind, name: string): string {
  return `${kind} ${foldName(kind, name)}`;
}

export function summarize(file: PhpFile, bytes: string, digest: Platform['digest']): FileSummary {
  const classes = file.classes.filter(({ isAnonymous }) => !isAnonymous);
  const unconditional = topLevelDeclarations(file.statements);
  const keys = (isCertain: boolean): string[] =>
    [...classes, ...file.functions]
      .filter((decl) => unconditional.has(decl) === isCertain)
      .map((decl) => symbolKey(decl.kind, decl.name.name));
  return {
    certain: keys(true),
    conditional: [...keys(false), ...file.constants.map(({ name }) => symbolKey('constant', name.name))],
    aliases: file.classAliases.map(({ alias }) => symbolKey('class', alias)),
    classNames: classes.map(({ name }) => name.name),
    codeSources: [...new Set(classes.flatMap(codeSourcesOf))],
    paths: mayNamePaths(bytes) ? requiredPathsOf(file) : undefined,
    digest: digest(file.fault ? bytes : withoutHiddenBodies(file, bytes)),
  };
}

function withoutHiddenBodies(file: PhpFile, bytes: string): string {
  const classes = file.classes.filter(({ isAnonymous }) => !isAnonymous);
  // A body is kept if it holds a declaration or a type alias, since those apply outside it.
  const declarations = [
    ...classes,
    ...file.functions,
    ...file.constants,
    ...file.comments.filter(({ text }) => text.includes('-type')),
  ];
  const starts = declarations.map(({ start }) => start).sort((a, b) => a - b);
  const functions = [...file.functions, ...classes.flatMap(({ methods }) => methods)].sort((a, b) => a.start - b.start);
  const parts = [JSON.stringify(file.classAliases)];
  let [copied, next] = [0, 0];
  for (const fn of functions) {
    const body = bodyOf(fn);
    if (!body || body.start < copied || isVisibleToCallers(fn)) continue;
    while ((starts[next] ?? Infinity) < body.start) next++;
    if ((starts[next] ?? Infinity) < body.end) continue;
    parts.push(bytes.slice(copied, body.start), `\0${fn.isGenerator} ${fn.readsAllArguments}\0`);
    copied = body.end;
  }
  return parts.join('') + bytes.slice(copied);
}

/** Starts where the signature ends, so that it includes the comments before the first statement. */
function bodyOf(fn: FunctionDecl | MethodDecl): Span | undefined {
  return fn.body && { start: (fn.returnType ?? fn.params.at(-1) ?? fn.name).end, end: fn.end };
}
