<?php
// Jobs and events pass what they are dispatched with to their constructors.

namespace Checks\Dispatching;

use App\Models\Post;
use App\Models\User;
use Illuminate\Foundation\Bus;
use Illuminate\Foundation\Events;

final class Publish {
    use Bus\Dispatchable;

    public function __construct(public Post $post, public int $tries = 1) {}
}

final class Published {
    use Events\Dispatchable;

    public function __construct(public Post $post) {}
}

/** @param list<Post> $posts */
function arguments(Post $post, User $user, bool $flag, array $posts): void {
    Publish::dispatch($post);
    Publish::dispatch($post, 3);
    Publish::dispatch(tries: 3, post: $post);
    Publish::dispatchIf($flag, $post);
    Published::dispatch($post);
    Published::dispatch(...$posts);
    Publish::dispatch($user); // error: InvalidArgument
    Publish::dispatchIf($flag, $user); // error: InvalidArgument
    Published::dispatch($user); // error: InvalidArgument
    Publish::dispatch(); // error: TooFewArguments // says: Publish::__construct needs an argument for $post
    Publish::dispatch(tries: 3); // error: TooFewArguments
    Publish::dispatchIf($flag); // error: TooFewArguments
}

abstract class Job {
    use Bus\Dispatchable;

    public function __construct(public Post $post) {}

    // A subclass may have any constructor.
    public static function now(): void { static::dispatch(); }
}

final class Inherited extends Job {}

final class OwnDispatch extends Job {
    public static function dispatch(mixed ...$arguments): void {}
}

function subclasses(): void {
    OwnDispatch::dispatch();
    Inherited::dispatch(); // error: TooFewArguments
}
