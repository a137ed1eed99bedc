// Issues about the use of deprecated and internal code.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const USAGE = {
  DeprecatedClass: issueDoc(
    'The class is marked @deprecated.',
    `/** @deprecated */
    class Fax {}
    class Mail {}
    new «Fax¦Mail»();`,
  ),
  DeprecatedConstant: issueDoc(
    'The constant or enum case is marked @deprecated.',
    `final class Channel {
        /** @deprecated */
        const FAX = 1;
        const MAIL = 2;
    }
    echo Channel::«FAX¦MAIL»;`,
  ),
  DeprecatedFunction: issueDoc(
    'The function is marked @deprecated.',
    `/** @deprecated */
    function fax(): void {}
    function post(): void {}
    «fax¦post»();`,
  ),
  DeprecatedInterface: issueDoc(
    'The interface is marked @deprecated.',
    `/** @deprecated */
    interface Faxable {}
    interface Mailable {}
    class Letter implements «Faxable¦Mailable» {}`,
  ),
  DeprecatedMethod: issueDoc(
    'The method is marked @deprecated.',
    `class Letter {
        /** @deprecated */
        public function fax(): void {}
        public function post(): void {}
    }
    (new Letter())->«fax¦post»();`,
  ),
  DeprecatedProperty: issueDoc(
    'The property is marked @deprecated.',
    `class Contact {
        /** @deprecated */
        public string $fax = '';
        public string $mail = '';
    }
    echo (new Contact())->«fax¦mail»;`,
  ),
  DeprecatedTrait: issueDoc(
    'The trait is marked @deprecated.',
    `/** @deprecated */
    trait Faxes {}
    trait Mails {}
    class Letter { use «Faxes¦Mails»; }`,
  ),
  InternalClass: issueDoc(
    'The class is internal to another namespace.',
    `namespace Engine {
        /** @internal */
        class Piston {}
    }
    namespace «Shop¦Engine\\Parts» {
        class Garage { public function build(): object { return new \\Engine\\Piston(); } }
    }`,
  ),
  InternalMethod: issueDoc(
    'The method is internal to another namespace.',
    `namespace Engine {
        class Piston {
            /** @internal */
            public function fire(): void {}
        }
    }
    namespace «Shop¦Engine\\Parts» { (new \\Engine\\Piston())->fire(); }`,
  ),
  InternalProperty: issueDoc(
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
} satisfies IssueDocs;
