// Checks that `@extends`, `@implements` and `@use` name supertypes, and that every generic supertype has its arguments.
import type { TypeNode } from '../../parser/docblock/ast.js';
import { docblockOf } from '../../parser/docblock/parse.js';
import type { Comment, Name, Span } from '../../parser/php/ast.js';
import { findSupertypeTag } from '../../symbols/members/declared.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { resolveType } from '../../symbols/resolve/docblock-type.js';
import { Notes } from '../../symbols/resolve/scope.js';
import { accepts } from '../../types/compare/subtype.js';
import { isSameType } from '../../types/identity.js';
import type { ClassType } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { isError } from '../../types/scalars.js';
import { eraseTemplates } from '../../types/substitute.js';
import type { FileCheck } from '../file-check.js';
import { reportDocblockFaults, reportNotes } from './notes.js';
import { checkTypeArguments } from './type-arguments.js';

type TagName = 'extends' | 'implements' | 'use';

export function checkSupertypeTags(check: FileCheck, symbol: ClassSymbol): void {
  const { decl, doc } = symbol;
  for (const node of doc.extends) checkTag(check, symbol, 'extends', node, decl.doc, decl.name);
  for (const node of doc.implements) checkTag(check, symbol, 'implements', node, decl.doc, decl.name);
  for (const node of doc.uses) checkTag(check, symbol, 'use', node, decl.doc, decl.name);
  const onClass = (target: ClassSymbol): boolean =>
    findSupertypeTag([...doc.extends, ...doc.implements, ...doc.uses], target, decl.doc, symbol.scope) !== undefined;
  if (decl.parent) requireArguments(check, symbol, decl.parent, decl.name, onClass);
  for (const name of decl.interfaces) requireArguments(check, symbol, name, name, onClass);
  for (const use of decl.traitUses) {
    const own = docblockOf(use.doc);
    reportDocblockFaults(check, own);
    for (const node of own.uses) checkTag(check, symbol, 'use', node, use.doc, use.traits[0] ?? use);
    for (const node of [...own.extends, ...own.implements])
      check.report('InvalidDocblock', node, 'A trait gets its arguments from @use');
    const isTagged = (trait: ClassSymbol): boolean =>
      onClass(trait) || !!findSupertypeTag(own.uses, trait, use.doc, symbol.scope);
    for (const name of use.traits) requireArguments(check, symbol, name, name, isTagged);
  }
  checkConsistentTemplates(check, symbol);
}

function requireArguments(
  check: FileCheck,
  symbol: ClassSymbol,
  name: Name,
  at: Span,
  isTagged: (target: ClassSymbol) => boolean,
): void {
  const target = check.codebase.findClass(name.name);
  if (!target || target === symbol || target.templates.length === 0 || isTagged(target)) return;
  checkTypeArguments(check, at, classType(target.name), 0);
}

/** As in Psalm, faults of the arguments as a whole are reported `at` the declaration. */
function checkTag(
  check: FileCheck,
  symbol: ClassSymbol,
  tag: TagName,
  node: TypeNode,
  doc: Comment | undefined,
  at: Span,
): void {
  if (!doc) return;
  const notes = new Notes();
  const type = resolveType(node, { ...symbol.scope, names: doc.names, notes });
  reportNotes(check, notes, symbol.scope, [node]);
  const target = type.kind === 'class' ? check.codebase.findClass(type.name) : undefined;
  if (isError(type) || (type.kind === 'class' && !target)) return;
  if (type.kind !== 'class' || !target || !suits(symbol, tag, target)) {
    const relation = tag === 'use' ? 'uses' : tag;
    if (symbol.isIncomplete && target) return;
    check.report(
      'InvalidDocblock',
      node,
      `@${tag} must name something that ${symbol.displayName} ${relation}, not ${printType(type)}`,
    );
  } else if (node.kind === 'generic') {
    checkTypeArguments(check, at, type, node.args.length, symbol);
    const tags = tag === 'use' ? docblockOf(doc).uses : [...symbol.doc.extends, ...symbol.doc.implements];
    const first = findSupertypeTag(tags, target, doc, symbol.scope);
    const quiet = { ...symbol.scope, names: doc.names, notes: undefined };
    const counted = first && first !== node && resolveType(first, quiet);
    if (counted && !isSameType(counted, type))
      check.report('InvalidDocblock', node, `${target.displayName} is already given as ${printType(counted)}`);
  }
}

function suits(symbol: ClassSymbol, tag: TagName, target: ClassSymbol): boolean {
  if (tag === 'use') return symbol.traits.has(target);
  if (target === symbol || !symbol.isA(target.name)) return false;
  return symbol.flavor === 'interface' || (tag === 'implements') === (target.flavor === 'interface');
}

/** Under `@psalm-consistent-templates` a child keeps its parent's templates, as `new static` and `static<…>` need. */
function checkConsistentTemplates(check: FileCheck, symbol: ClassSymbol): void {
  const { parent, decl, displayName } = symbol;
  if (
    !parent?.templates.length ||
    !parent.selfAndAncestors().some((each) => each.doc.flags.has('consistent-templates'))
  )
    return;
  const difference = symbol.templates.length - parent.templates.length;
  if (difference !== 0) {
    const message = `${displayName} must have as many templates as ${parent.displayName}, whose templates are consistent`;
    return check.report(difference < 0 ? 'MissingTemplateParam' : 'TooManyTemplateParams', decl.name, message);
  }
  const passed: ClassType['args'] = symbol.argumentsFor(parent.name);
  passed.forEach((arg, index) => {
    const theirs = parent.templates[index];
    if (!theirs) return;
    const bound = eraseTemplates(check.codebase, theirs.bound, parent.templates);
    if (
      arg.kind === 'template' &&
      accepts(check.codebase, eraseTemplates(check.codebase, arg, symbol.templates), bound)
    )
      return;
    const message = `${theirs.name} of ${parent.displayName} is consistent: pass a template of the same bound, not ${printType(arg)}`;
    check.report('InvalidTemplateParam', decl.name, message);
  });
}
