// Issues about the use of deprecated and internal code.
import { lesson, type Lessons } from './issue-doc.js';

export const USAGE = {
  DeprecatedClass: lesson(
    'The class is marked @deprecated.',
    `/** @deprecated */
    class Fax {}
    class Mail {}
    new «Fax¦Mail»();`,
  ),
  DeprecatedConstant: lesson(
    'The constant or enum case is marked @deprecated.',
    `final class Channel {
        /** @deprecated */
        const FAX = 1;
        const MAIL = 2;
    }
    echo Channel::«FAX¦MAIL»;`,
  ),
  DeprecatedFunction: lesson(
    'The function is marked @deprecated.',
    `/** @deprecated */
    function fax(): void {}
    function post(): void {}
    «fax¦post»();`,
  ),
  DeprecatedInterface: lesson(
    'The interface is marked @deprecated.',
    `/** @deprecated */
    interface Faxable {}
    interface Mailable {}
    class Letter implements «Faxable¦Mailable» {}`,
  ),
  DeprecatedMethod: lesson(
    'The method is marked @deprecated.',
    `class Letter {
        /** @deprecated */
        public function fax(): void {}
        public function post(): void {}
    }
    (new Letter())->«fax¦post»();`,
  ),
  DeprecatedProperty: lesson(
    'The property is marked @deprecated.',
    `class Contact {
        /** @deprecated */
        public string $fax = '';
        public string $mail = '';
    }
    echo (new Contact())->«fax¦mail»;`,
  ),
  DeprecatedTrait: lesson(
    'The trait is marked @deprecated.',
    `/** @deprecated */
    trait Faxes {}
    trait Mails {}
    class Letter { use «Faxes¦Mails»; }`,
  ),
  InternalClass: lesson(
    'The class is internal to another namespace.',
    `namespace Engine {
        /** @internal */
        class Piston {}
    }
    namespace «Shop¦Engine\\Parts» {
        class Garage { public function build(): object { return new \\Engine\\Piston(); } }
    }`,
  ),
  InternalMethod: lesson(
    'The method is internal to another namespace.',
    `namespace Engine {
        class Piston {
            /** @internal */
            public function fire(): void {}
        }
    }
    namespace «Shop¦Engine\\Parts» { (new \\Engine\\Piston())->fire(); }`,
  ),
  InternalProperty: lesson(
    'The property is internal to another namespace.',
    `namespace Engine {
        class Piston {
            /** @internal */
            public int $wear = 0;
        }
    }
    namespace «Shop¦Engine\\Parts» {
        class Gauge { public function read(\\Engine\\Piston $piston): int { return $piston->wear; } }
    }`,
  ),
} satisfies Lessons;
