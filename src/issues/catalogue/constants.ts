// Issues about class constants and enums.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const CONSTANTS = {
  AmbiguousConstantInheritance: issueDoc(
    'The class inherits two different constants of one name.',
    `interface Small { const int SIZE = 1; }
    interface Large { const int «SIZE¦WEIGHT» = 9; }
    class Box implements Small, Large {}`,
  ),
  ConstantDeclarationInTrait: issueDoc(
    'Before PHP 8.2, a trait cannot have constants.',
    `«trait¦interface» Sized { const SIZE = 1; }`,
    { phpVersion: '8.1' },
  ),
  DuplicateEnumCase: issueDoc('An enum declares one case twice.', `enum Light { case Red; case «Red¦Green»; }`),
  DuplicateEnumCaseValue: issueDoc(
    'Two cases of a backed enum have the same value.',
    `enum Light: int { case Red = 1; case Green = «1¦2»; }`,
  ),
  InaccessibleClassConstant: issueDoc(
    'The constant is private or protected, and is not visible from this code.',
    `final class Limits { «private¦public» const LOW = 1; }
    echo Limits::LOW;`,
  ),
  InvalidClassConstantType: issueDoc(
    "A constant's type does not fit the type of the constant that it overrides.",
    `class Box {
        /** @var int */
        const mixed SIZE = 1;
    }
    class Crate extends Box {
        /** @var «string¦int» */
        const mixed SIZE = «'big'¦2»;
    }`,
  ),
  InvalidConstantAssignmentValue: issueDoc(
    "A constant's value does not fit its declared type.",
    `final class Box {
        /** @var int */
        const SIZE = «'big'¦2»;
    }`,
  ),
  InvalidEnumBackingType: issueDoc('An enum can only be backed by int or string.', `enum Ratio: «float¦int» {}`),
  InvalidEnumCaseValue: issueDoc(
    "A case's value is missing, not allowed, or not of the enum's backing type.",
    `enum Light: int { case Red = «'red'¦1»; }`,
  ),
  InvalidEnumMethod: issueDoc(
    'The enum declares a magic method that enums cannot have, or one that PHP supplies itself.',
    `enum Light {
        case Red;
        public function «__toString¦label»(): string { return 'red'; }
    }`,
  ),
  LessSpecificClassConstantType: issueDoc(
    "A constant's type is wider than the type of the constant that it overrides.",
    `class Box {
        /** @var int<1, 9> */
        const int SIZE = 1;
    }
    class Crate extends Box {
        /** @var int«¦<1, 9>» */
        const int SIZE = 2;
    }`,
  ),
  NoEnumProperties: issueDoc(
    'An enum cannot have properties.',
    `enum Light { case Red; «public int $seconds = 30¦const int SECONDS = 30»; }`,
  ),
  OverriddenFinalConstant: issueDoc(
    'A final constant is overridden.',
    `class Box { «final ¦»public const int SIZE = 1; }
    class Crate extends Box { public const int SIZE = 1; }`,
  ),
  OverriddenInterfaceConstant: issueDoc(
    'Before PHP 8.1, a class cannot override a constant of its interface.',
    `interface Sized { const SIZE = 1; }
    class Box implements Sized { const «SIZE¦WEIGHT» = 1; }`,
    { phpVersion: '8.0' },
  ),
  UnresolvableConstant: issueDoc(
    'A type takes the keys or values of a constant that does not exist, or whose value cannot be determined.',
    `final class Box {
        const SIZES = ['small' => 3];
        /** @param key-of<self::«SIZE¦SIZES»> $name */
        public function resize(string $name): void {}
    }`,
  ),
} satisfies IssueDocs;
