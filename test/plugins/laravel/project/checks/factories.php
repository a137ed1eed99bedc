<?php
// Factories: which one a model has, and whether it makes one model or many.

namespace Checks\Factories;

use App\Models\Post;
use App\Models\Sample;
use App\Models\User;
use Database\Factories\UserFactory;
use Illuminate\Database\Eloquent\Attributes\UseFactory;
use Illuminate\Database\Eloquent\Factories\Factory;
use Illuminate\Database\Eloquent\Factories\HasFactory;
use function PHPStan\dumpType;

function counts(?int $count): void {
    dumpType(User::factory()->create()); // type: App\Models\User
    dumpType(User::factory(['name' => 'Ann'])->create()); // type: App\Models\User
    dumpType(User::factory(3)->create()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType(User::factory($count)->create()); // type: App\Models\User|Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType(User::factory()->count(3)->state([])->create()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType(User::factory(3)->count(null)->create()); // type: App\Models\User
    dumpType(User::factory()->forEachSequence([], [])->create()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType(UserFactory::new()->create()); // type: App\Models\User
    dumpType(UserFactory::times(2)->create()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
}

function states(): void {
    dumpType(User::factory()->named()->create()); // type: App\Models\User
    dumpType(User::factory(2)->untyped()->create()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType(User::factory()->pair()->create()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType(User::factory(2)->single()->create()); // type: App\Models\User
    dumpType(User::factory()->several(2)->create()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType(User::factory()->perhaps(null)->create()); // type: App\Models\User|Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    User::factory()->trashed(); // error: UndefinedMagicMethod
    dumpType(User::factory()->label()); // type: string
    dumpType(User::factory()->hasPosts(3)->create()); // type: App\Models\User
    dumpType(User::factory()->seedCount()); // type: int
    User::factory()->hasTags(3); // error: UndefinedMagicMethod
}

/** @psalm-suppress MissingTemplateParam */
class DraftFactory extends Factory {
    protected $model = Post::class;

    public function definition(): array { return []; }
}

function undeclaredModel(): void {
    dumpType(DraftFactory::new()->trashed()->forAuthor()->create()); // type: App\Models\Post
    dumpType(DraftFactory::new()->createOne()); // type: App\Models\Post
    dumpType(DraftFactory::new()->createMany(2)); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
}

/** @psalm-suppress MissingTemplateParam */
abstract class Made extends Sample {
    use HasFactory;
}

#[UseFactory(DraftFactory::class)]
class ByAttribute extends Made {}

class ByProperty extends Made {
    protected static string $factory = DraftFactory::class;
}

class ByResult extends Made {
    protected static function newFactory(): DraftFactory { return DraftFactory::new(); }
}

class ByBody extends Made {
    protected static function newFactory(): Factory { return DraftFactory::new(); }
}

class Unknown extends Made {}

function choices(): void {
    dumpType(ByAttribute::factory()->create()); // type: App\Models\Post
    dumpType(ByProperty::factory()->create()); // type: App\Models\Post
    dumpType(ByResult::factory()->create()); // type: App\Models\Post
    dumpType(ByBody::factory()->create()); // type: App\Models\Post
    dumpType(Unknown::factory()->create()); // type: Checks\Factories\Unknown
    dumpType(\App\Models\Invoice::factory()->paid()->create()); // type: App\Models\Invoice
}

class OwnFactory extends Made {
    public static function factory(mixed $count = null, mixed $state = []): DraftFactory { return DraftFactory::times(2); }
}

class Stated extends Sample {
    /** @use HasFactory<SampleFactory> */
    use HasFactory;
}

/**
 * @extends Factory<Stated>
 * @method string hasLabel()
 */
class SampleFactory extends Factory {
    public function definition(): array { return []; }

    public function many(): self { return self::times(2); }

    public function self(): object { return $this; }
}

function declarations(): void {
    dumpType(Stated::factory()->many()->create()); // type: Checks\Factories\Stated|Illuminate\Database\Eloquent\Collection<int, Checks\Factories\Stated>
    dumpType(Stated::factory()->self()); // type: object
    dumpType(Stated::factory()->hasLabel()); // type: string
    dumpType(OwnFactory::factory()->create()); // type: App\Models\Post|Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
}
