<?php
// The models that several checks use.

namespace App\Models;

use Illuminate\Database\Eloquent\Factories\HasFactory;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsTo;
use Illuminate\Database\Eloquent\Relations\BelongsToMany;
use Illuminate\Database\Eloquent\Relations\HasMany;
use Illuminate\Database\Eloquent\Relations\MorphTo;
use Illuminate\Database\Eloquent\SoftDeletes;

class User extends \Illuminate\Foundation\Auth\User {
    /** @use HasFactory<\Database\Factories\UserFactory> */
    use HasFactory;

    /** @return HasMany<Post, $this> */
    public function posts(): HasMany { return $this->hasMany(Post::class); }

    public function greet(string $word): string { return $word; }
}

class Admin extends \Illuminate\Foundation\Auth\User {}

class Post extends Model {
    use SoftDeletes;

    /** @return BelongsTo<User, $this> */
    public function author(): BelongsTo { return $this->belongsTo(User::class); }

    /** @return BelongsToMany<Tag, $this> */
    public function tags(): BelongsToMany { return $this->belongsToMany(Tag::class); }
}

class Tag extends Model {
    /** @return MorphTo<Model, $this> */
    public function subject(): MorphTo { return $this->morphTo(); }
}

/** A table of plain text columns, for models that only differ in how they read it. */
abstract class Sample extends Model {
    protected $table = 'samples';
}

/**
 * It and its factory find each other by name alone.
 *
 * @psalm-suppress MissingTemplateParam
 */
class Invoice extends Model {
    use HasFactory;
}
