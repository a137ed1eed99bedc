<?php
// A model's properties, from the columns of its table.

namespace Checks\Columns;

use App\Models\Post;
use App\Models\Sample;
use App\Models\Tag;
use App\Models\User;
use Illuminate\Contracts\Database\Query\Expression;
use Illuminate\Database\Eloquent\Model;
use function PHPStan\dumpType;

function reads(Post $post): void {
    dumpType($post->id); // type: int<0, max>
    dumpType($post->title); // type: string
    dumpType($post->summary); // type: null|string
    dumpType($post->votes); // type: int
    dumpType($post->score); // type: float
    dumpType($post->price); // type: float|numeric-string
    dumpType($post->pinned); // type: 0|1|bool
    dumpType($post->meta); // type: string
    dumpType($post->due_on); // type: string
    dumpType($post->state); // type: 'draft'|'live'
    dumpType($post->created_at); // type: Illuminate\Support\Carbon|null
    dumpType($post->deleted_at); // type: Illuminate\Support\Carbon|null
    $post->titel; // error: UndefinedMagicPropertyFetch
}

function writes(Post $post, Expression $raw): void {
    $post->votes = '12';
    $post->votes = $raw;
    $post->votes = 'many'; // error: InvalidPropertyAssignmentValue
    $post->summary = null;
    $post->title = null; // error: InvalidPropertyAssignmentValue
    $post->pinned = 1;
    $post->pinned = 2; // error: InvalidPropertyAssignmentValue
    $post->due_on = new \DateTimeImmutable();
    $post->created_at = '2024-01-01';
    $post->created_at = []; // error: InvalidPropertyAssignmentValue
    $post->titel = 'a'; // error: UndefinedMagicPropertyAssignment
}

class Unstamped extends Model {
    protected $table = 'posts';
    public $timestamps = false;
}

class Renamed extends Model {
    const string CREATED_AT = 'due_on';
    protected $table = 'posts';
}

function timestamps(Unstamped $unstamped, Renamed $renamed, Tag $tag): void {
    dumpType($unstamped->created_at); // type: null|string
    dumpType($unstamped->deleted_at); // type: null|string
    dumpType($renamed->due_on); // type: Illuminate\Support\Carbon
    dumpType($renamed->created_at); // type: null|string
    $tag->created_at; // error: UndefinedMagicPropertyFetch
}

class Gauge extends Model {}
class Tableless extends Model {}

class OwnGetter extends Sample {
    public function getAttribute(mixed $key): mixed { return $key; }
}

function otherTables(Gauge $gauge, Tableless $open, OwnGetter $own): void {
    dumpType($gauge->level); // type: float
    dumpType($open->anything); // type: mixed
    dumpType($open->created_at); // type: Illuminate\Support\Carbon|null
    dumpType($own->anything); // type: mixed
    $own->other = 1; // error: UndefinedMagicPropertyAssignment
}

/**
 * @property non-empty-string $title
 * @property \Illuminate\Support\Carbon $created_at
 * @property int $extra
 * @property \Illuminate\Database\Eloquent\Collection|Tag[] $labels
 */
class Tagged extends Model {
    protected $table = 'posts';
}

function tags(Tagged $tagged): void {
    dumpType($tagged->title); // type: non-empty-string
    dumpType($tagged->labels); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Tag>
    $tagged->created_at = '2024-01-01';
    $tagged->extra = 'one'; // error: InvalidPropertyAssignmentValue
}

class Report extends Sample {
    protected $attributes = ['preset' => 1];
}

function added(Report $report, User $user): void {
    Report::query()->addSelect('a as initial')->addSelect(['latest' => 'b'])->selectSub('select 1', 'rank');
    $report->setAttribute('note', 1);
    dumpType($report->initial); // type: mixed
    dumpType($report->latest); // type: mixed
    dumpType($report->rank); // type: mixed
    dumpType($report->preset); // type: mixed
    dumpType($report->note); // type: mixed
    $user->initial; // error: UndefinedMagicPropertyFetch
    $report->final; // error: UndefinedMagicPropertyFetch
}

/** The framework's properties are settings, and it fills the others itself. */
class Configured extends Model {
    /** @var list<string> */
    protected $fillable = ['title'];
}

class Prune extends \Illuminate\Console\Command {
    public function __construct() {}
}

class LatePrune extends \Illuminate\Console\Command {
    public string $own; // error: PropertyNotSetInConstructor

    public function __construct() {}
}

enum Stage: string { case Live = 'live'; }

function listedValues(Post $post): void {
    $post->state = 'live';
    $post->state = Stage::Live;
    $post->state = 'gone'; // error: InvalidPropertyAssignmentValue
}

function keysOfJson(Post $post): void {
    $post->{'meta->theme'} = 'dark';
    $post->{'meta-theme'} = 'dark'; // error: UndefinedMagicPropertyAssignment
}

function aliasesWithoutAs(Post $post): void {
    Post::addSelect(['count(*) tally, max(votes) best', 'users.nickname', 'sum(votes) + bonus']);
    dumpType($post->tally); // type: mixed
    dumpType($post->best); // type: mixed
    dumpType($post->nickname); // type: mixed
    dumpType($post->bonus); // error: UndefinedMagicPropertyFetch
}
