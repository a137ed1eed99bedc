// Checks everything about a class, interface, trait or enum except the bodies of its methods and hooks.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { FileCheck } from '../file-check.js';
import { checkAncestors } from './ancestors.js';
import { checkClassAttributes } from './attributes.js';
import { checkClassDocblock } from './class-tags.js';
import { checkConstants } from './constants.js';
import { checkClassNames } from './duplicates.js';
import { checkEnum } from './enums.js';
import { checkInitialization } from './initialization.js';
import { checkMethods } from './methods.js';
import { checkProperties } from './properties.js';
import { checkRepeatedAncestors } from './repeated-ancestors.js';
import { checkSupertypeTags } from './supertype-tags.js';
import { checkVariance } from './variance.js';

export function checkClassDeclaration(check: FileCheck, symbol: ClassSymbol): void {
  checkClassNames(check, symbol);
  checkAncestors(check, symbol);
  checkSupertypeTags(check, symbol);
  checkRepeatedAncestors(check, symbol);
  checkClassAttributes(check, symbol);
  checkClassDocblock(check, symbol);
  checkConstants(check, symbol);
  checkProperties(check, symbol);
  checkMethods(check, symbol);
  checkVariance(check, symbol);
  checkInitialization(check, symbol);
  if (symbol.flavor === 'enum') checkEnum(check, symbol);
}
