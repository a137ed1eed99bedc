<?php
// Helpers and request methods whose results depend on their arguments.

namespace Checks\Helpers;

use App\Models\Post;
use App\Models\User;
use Illuminate\Contracts;
use Illuminate\Foundation\Http\FormRequest;
use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use function PHPStan\dumpType;

function services(Contracts\View\Factory $views, ?string $maybe): void {
    dumpType(now()); // type: Illuminate\Support\Carbon
    dumpType(view()); // type: Illuminate\View\Factory
    dumpType(view('home')); // type: Illuminate\View\View
    dumpType(url($maybe)); // type: object|string
    dumpType($views->make('home')); // type: Illuminate\View\View
    dumpType(validator([])); // type: Illuminate\Validation\Validator
    dumpType(response()); // type: Illuminate\Routing\ResponseFactory
    dumpType(response('ok')); // type: Illuminate\Http\Response
    dumpType(redirect()); // type: Illuminate\Routing\Redirector
    dumpType(redirect('/')); // type: Illuminate\Http\RedirectResponse
    dumpType(url('/')); // type: string
    dumpType(cookie('a')); // type: Symfony\Component\HttpFoundation\Cookie
    dumpType(logger()); // type: Illuminate\Log\LogManager
    dumpType(request()); // type: Illuminate\Http\Request
    dumpType(request('a')); // type: mixed
    dumpType(session()); // type: Illuminate\Session\SessionManager
    dumpType(config()); // type: Illuminate\Config\Repository
    dumpType(cache()); // type: Illuminate\Cache\CacheManager
    dumpType(app()->environment()); // type: string
    dumpType(app()->environment('local')); // type: bool
}

function translations(Contracts\Translation\Translator $translator, ?string $maybe): void {
    dumpType(trans()); // type: Illuminate\Translation\Translator
    dumpType(trans('shop.title')); // type: string
    dumpType(trans('shop.sizes')); // type: array<array-key, mixed>
    dumpType(__('Hello there.')); // type: string
    dumpType(__($maybe)); // type: null|string
    dumpType(__()); // type: null
    dumpType($translator->get('shop.title')); // type: string
}

function requests(Request $request, FormRequest $form): void {
    dumpType($request->input()); // type: array<array-key, mixed>
    dumpType($request->query()); // type: array<array-key, mixed>
    dumpType($request->query('a')); // type: array<array-key, mixed>|null|string
    dumpType($request->header('a', 'none')); // type: string
    dumpType($request->header()); // type: array<string, list<null|string>>
    dumpType($request->file()); // type: array<string, Illuminate\Http\UploadedFile|array<array-key, Illuminate\Http\UploadedFile>>
    dumpType($request->route()); // type: Illuminate\Routing\Route
    dumpType($form->validated()); // type: array<string, mixed>
    dumpType($form->safe()); // type: Illuminate\Support\ValidatedInput
    dumpType($form->safe(['a'])); // type: array<string, mixed>
}

/** @param array{size: array{width: int}, depth?: int} $box */
function paths(array $box, Post $post): void {
    dumpType(Arr::get($box, 'size.width', 'none')); // type: int
    dumpType(Arr::get($box, 'depth')); // type: int|null
    dumpType(Arr::get($box, 'other')); // type: mixed
    dumpType(data_get($post, 'author.name')); // type: null|string
    dumpType(data_get($post, 'summary', fn () => $post->score)); // type: float|null|string
}

function guards(?User $a, ?User $b, ?User $c, ?User $d): void {
    dumpType(optional($a, fn (User $user) => $user->name)); // type: null|string
    dumpType(transform($a, fn (User $user) => $user->name, false)); // type: false|string
    abort_if($a === null, 404);
    dumpType($a); // type: App\Models\User
    abort_unless($b, 404);
    dumpType($b); // type: App\Models\User
    throw_if(!$c);
    dumpType($c); // type: App\Models\User
    dumpType(throw_unless($d)); // type: App\Models\User
    dumpType($d); // type: App\Models\User
}

/** @param list<string> $content */
function argumentCounts(?string $maybe, array $content): void {
    dumpType(response(null, 204)); // type: Illuminate\Http\Response
    dumpType(response($maybe)); // type: Illuminate\Http\Response
    dumpType(validator(null, [])); // type: Illuminate\Validation\Validator
    dumpType(view(data: [])); // type: Illuminate\View\View
    dumpType(redirect(null)); // type: Illuminate\Routing\Redirector
    response(null, 204)->caps('a'); // error: UndefinedMethod
    /** @psalm-suppress InvalidScalarArgument */
    dumpType(response(...$content)); // type: Illuminate\Http\Response|Illuminate\Routing\ResponseFactory
}

function linesOfTheFramework(): void {
    dumpType(trans('validation.between')); // type: array<array-key, mixed>
    dumpType(trans('validation.between.numeric')); // type: string
    dumpType(trans('validation.size')); // type: string
    strlen(__('validation.between')); // error: InvalidArgument
}

function nullableKeys(Request $request, ?string $key, string $sure): void {
    dumpType($request->header($key)); // type: array<string, list<null|string>>|null|string
    dumpType($request->header($sure)); // type: null|string
    dumpType(trans($key)); // type: Illuminate\Translation\Translator|string
    dumpType(trans($sure)); // type: string
}

/** @param array{size?: int, note: string|null} $box */
function fallbacks(array $box, Post $post): void {
    dumpType(Arr::get($box, 'size', false)); // type: false|int
    dumpType(Arr::get($box, 'note', false)); // type: null|string
    dumpType(data_get($post, 'title', false)); // type: string
}

/** @param list<string> $lines */
function methods(string $line, array $lines, \Illuminate\Routing\Route $route, \Illuminate\Foundation\Testing\TestCase $test): void {
    dumpType(\Illuminate\Support\Str::replace('a', 'b', $line)); // type: string
    dumpType(\Illuminate\Support\Str::replace('a', 'b', $lines)); // type: array<array-key, mixed>|string
    dumpType($route->middleware('auth')); // type: Illuminate\Routing\Route
    dumpType($route->middleware()); // type: array<array-key, mixed>
    dumpType(logger()->channel('daily')); // type: Illuminate\Log\Logger
    dumpType($test->artisan('list')); // type: Illuminate\Testing\PendingCommand
}
