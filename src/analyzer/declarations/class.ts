// Checks everything about a class, interface, trait or enum except the bodies of its methods and hooks.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { FileCheck } from '../file-check.js';
import { checkAncestors } from './ancestors.js';
import { checkClassAttributes } from './attributes.js';
import { checkConstants } from './constants.js';
import { checkClassNames } from './duplicates.js';
import { checkEnum } from './enums.js';
import { checkInitialization } from './initialization.js';
import { checkMethods } from './methods.js';
import { checkMention, reportDocblockFaults, reportFaults, reportNotes } from './notes.js';
import { checkProperties } from './properties.js';
import { checkSupertypeTags } from './supertype-tags.js';
import { checkTemplateTags } from './templates.js';

export function checkClassDeclaration(check: FileCheck, symbol: ClassSymbol): void {
  checkClassNames(check, symbol);
  checkAncestors(check, symbol);
  checkSupertypeTags(check, symbol);
  checkClassAttributes(check, symbol);
  checkClassDocblock(check, symbol);
  checkConstants(check, symbol);
  checkProperties(check, symbol);
  checkMethods(check, symbol);
  checkInitialization(check, symbol);
  if (symbol.flavor === 'enum') checkEnum(check, symbol);
}

function checkClassDocblock(check: FileCheck, symbol: ClassSymbol): void {
  const { doc, scope } = symbol;
  if (!symbol.decl.doc || !scope.notes) return;
  reportDocblockFaults(check, doc);
  checkTemplateTags(check, symbol, symbol.templates);
  // These resolve on first use, and their faults belong in the notes.
  for (const method of symbol.magic.methods.values()) void method.signature;
  for (const node of [...doc.requireExtends, ...doc.requireImplements, doc.yields]) symbol.resolve(node);
  for (const notes of symbol.aliases.allNotes()) reportNotes(check, notes, scope);
  const supertypeTags = [...doc.extends, ...doc.implements];
  for (const mention of scope.notes.mentions) {
    if (!supertypeTags.some((tag) => tag.start === mention.start)) checkMention(check, mention, scope);
  }
  reportFaults(check, scope.notes);
}
