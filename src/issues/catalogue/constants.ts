// Issues about class constants and enums.
import { lesson, type Lessons } from './issue-doc.js';

export const CONSTANTS = {
  AmbiguousConstantInheritance: lesson(
    'The class inherits two different constants of one name.',
    `interface Small { const int SIZE = 1; }
    interface Large { const int «SIZE¦WEIGHT» = 9; }
    class Box implements Small, Large {}`,
  ),
  ConstantDeclarationInTrait: lesson(
    'Before PHP 8.2, a trait cannot have constants.',
    `«trait¦interface» Sized { const SIZE = 1; }`,
    { phpVersion: '8.1' },
  ),
  DuplicateEnumCase: lesson('An enum declares one case twice.', `enum Light { case Red; case «Red¦Green»; }`),
  DuplicateEnumCaseValue: lesson(
    'Two cases of a backed enum have the same value.',
    `enum Light: int { case Red = 1; case Green = «1¦2»; }`,
  ),
  InaccessibleClassConstant: lesson(
    'The constant is private or protected, and this code is outside its reach.',
    `final class Limits { «private¦public» const LOW = 1; }
    echo Limits::LOW;`,
  ),
  InvalidClassConstantType: lesson(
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
  InvalidConstantAssignmentValue: lesson(
    "A constant's value does not fit its declared type.",
    `final class Box {
        /** @var int */
        const SIZE = «'big'¦2»;
    }`,
  ),
  InvalidEnumBackingType: lesson('An enum can only be backed by int or string.', `enum Ratio: «float¦int» {}`),
  InvalidEnumCaseValue: lesson(
    "A case's value is missing, not allowed, or not of the enum's backing type.",
    `enum Light: int { case Red = «'red'¦1»; }`,
  ),
  InvalidEnumMethod: lesson(
    'The enum declares a magic method that enums cannot have, or one that PHP supplies itself.',
    `enum Light {
        case Red;
        public function «__toString¦label»(): string { return 'red'; }
    }`,
  ),
  LessSpecificClassConstantType: lesson(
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
  NoEnumProperties: lesson(
    'An enum cannot have properties.',
    `enum Light { case Red; «public int $seconds = 30¦const int SECONDS = 30»; }`,
  ),
  OverriddenFinalConstant: lesson(
    'A final constant is overridden.',
    `class Box { «final ¦»public const int SIZE = 1; }
    class Crate extends Box { public const int SIZE = 1; }`,
  ),
  OverriddenInterfaceConstant: lesson(
    'Before PHP 8.1, a class cannot override a constant of its interface.',
    `interface Sized { const SIZE = 1; }
    class Box implements Sized { const «SIZE¦WEIGHT» = 1; }`,
    { phpVersion: '8.0' },
  ),
  UnresolvableConstant: lesson(
    'A type takes the keys or values of a constant that does not exist, or cannot be worked out.',
    `final class Box {
        const SIZES = ['small' => 3];
        /** @param key-of<self::«SIZE¦SIZES»> $name */
        public function resize(string $name): void {}
    }`,
  ),
} satisfies Lessons;
