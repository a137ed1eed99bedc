<?php
// Properties that the framework fills or reads, and those of test cases.

namespace Checks\DeclaredProperties;

use Illuminate\Console\Command;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Foundation\Testing\TestCase;

final class Narrower extends Model {
    /** @var list<string> */
    protected $fillable = ['title'];
}

class Settings {
    /** @var array<int, string> */
    protected $names = [];
}

final class NarrowerSettings extends Settings {
    /** @var list<string> */
    protected $names = []; // error: NonInvariantDocblockPropertyType
}

final class LeavesSignature extends Command {
    public function __construct() {}
}

final class LeavesOwnProperty extends Command {
    public int $count; // error: PropertyNotSetInConstructor

    public function __construct() {}
}

final class PreparedTest extends TestCase {
    public int $prepared;
    public int $forgotten; // error: PropertyNotSetInConstructor

    public function __construct() {}

    protected function setUp(): void {
        $this->prepared = 1;
        $other = new self();
        $other->forgotten = 1;
    }
}

final class NoTest {
    public int $prepared; // error: PropertyNotSetInConstructor

    public function __construct() {}

    protected function setUp(): void { $this->prepared = 1; }
}
