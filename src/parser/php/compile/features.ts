// The syntax that only some of the supported versions of PHP have. The parser reads all of it in every version.
import type { Span } from '../ast.js';
import type { Parser } from '../parser.js';

const ADDED = {
  attribute: [80000, 'An attribute that does not end its line, or spans several,'],
  catchWithoutVariable: [80000, 'A catch without a variable'],
  classExpression: [80000, 'An expression after new or instanceof'],
  classOfObject: [80000, '::class on an object'],
  constantAccess: [80000, 'This access on a constant or an interpolated string'],
  keywordInName: [80000, 'A keyword in a namespaced name'],
  match: [80000, 'A match expression'],
  namedArgument: [80000, 'A named argument'],
  nullsafe: [80000, 'The nullsafe operator ?->'],
  privateAbstract: [80000, 'An abstract private method in a trait'],
  promotion: [80000, 'A promoted property'],
  staticType: [80000, 'The return type static'],
  throwExpression: [80000, 'throw as an expression'],
  trailingComma: [80000, 'A trailing comma in a list of parameters or captured variables'],
  unionType: [80000, 'A union type'],
  callable: [80100, 'The first-class callable syntax (...)'],
  enum: [80100, 'An enum'],
  finalConstant: [80100, 'A final constant'],
  intersectionType: [80100, 'An intersection type'],
  namedAfterSpread: [80100, 'A named argument after an unpacked one'],
  newInInitializer: [80100, 'new in an initializer'],
  octalPrefix: [80100, 'The octal prefix 0o'],
  readonlyProperty: [80100, 'A readonly property'],
  constantProperty: [80200, 'A property in a constant expression'],
  dnfType: [80200, 'An intersection inside a union type'],
  neverArrow: [80200, 'The return type never on an arrow function'],
  readonlyClass: [80200, 'A readonly class'],
  standaloneType: [80200, 'A type of only null or false'],
  trueType: [80200, 'The type true'],
  computedConstant: [80300, 'A class constant with a computed name'],
  finalAlias: [80300, 'final in a trait alias'],
  readonlyAnonymous: [80300, 'A readonly anonymous class'],
  staticInitializer: [80300, 'A static variable whose initializer is not constant'],
  typedConstant: [80300, 'A typed class constant'],
  yieldComment: [80300, 'A comment between yield and from'],
  exitFunction: [80400, 'exit as a function'],
  finalProperty: [80400, 'A final property'],
  hooks: [80400, 'A property hook'],
  interfaceProperty: [80400, 'A property in an interface'],
  newAccess: [80400, 'Access on a new object without parentheses around it'],
  setVisibility: [80400, 'Asymmetric visibility'],
  cloneFunction: [80500, 'clone as a function'],
  constantAttribute: [80500, 'An attribute on a global constant'],
  constantCast: [80500, 'A cast in a constant expression'],
  constantClosure: [80500, 'A closure or a first-class callable in a constant expression'],
  finalPromotion: [80500, 'A final promoted property'],
  pipe: [80500, 'The pipe operator |>'],
  relativeIntersection: [80500, 'self or parent in an intersection type'],
  staticSetVisibility: [80500, 'Asymmetric visibility on a static property'],
  voidCast: [80500, 'The (void) cast'],
} as const;

const REMOVED = {
  autoload: [80000, 'Declaring __autoload'],
  customAssert: [80000, 'Declaring a function named assert'],
  nestedTernary: [80000, 'Nesting ternaries without parentheses'],
  realCast: [80000, 'The (real) cast'],
  unsetCast: [80000, 'The (unset) cast'],
  globalsWrite: [80100, 'Writing to $GLOBALS other than by a key'],
  repeatedStatic: [80300, 'Declaring a static variable twice'],
} as const;

export type Feature = keyof typeof ADDED;

function versionName(version: number): string {
  return `${Math.floor(version / 10000)}.${Math.floor(version / 100) % 100}`;
}

/** Notes a use of syntax that PHP added. Returns whether the target version has it. */
export function needs(parser: Parser, feature: Feature, at: Span): boolean {
  const [since, name] = ADDED[feature];
  if (parser.phpVersion >= since) return true;
  parser.reject(at, `${name} needs PHP ${versionName(since)}, but the target is ${versionName(parser.phpVersion)}`);
  return false;
}

/** Notes a use of syntax that PHP removed. */
export function usesRemoved(parser: Parser, feature: keyof typeof REMOVED, at: Span): void {
  const [since, name] = REMOVED[feature];
  if (parser.phpVersion >= since) parser.reject(at, `${name} is not allowed from PHP ${versionName(since)}`);
}
