<?php
// Redirects, views and the resources that answer a request.

namespace Checks\Requests;

use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\JsonResource;
use Illuminate\Http\Resources\Json\ResourceCollection;
use function PHPStan\dumpType;

function dynamicWith(): void {
    dumpType(redirect('/')->withStatus('saved')); // type: Illuminate\Http\RedirectResponse
    dumpType(view('home')->withTitle('Home')); // type: Illuminate\View\View
    dumpType(redirect('/')->withDelay()); // type: int
    redirect('/')->wihtStatus('saved'); // error: UndefinedMagicMethod
}

function defaults(Request $request, int $page): void {
    dumpType($request->query('page', $page)); // type: array<array-key, mixed>|int|string
}

class OwnResource extends JsonResource {
    /** @return list<int> */
    public function toArray(Request $request): array { return []; }
}

function resources(Request $request, JsonResource $one, ResourceCollection $many, OwnResource $own): void {
    dumpType($one->toArray($request)); // type: array<string, mixed>
    dumpType($many->toArray($request)); // type: array<array-key, mixed>
    dumpType($own->toArray($request)); // type: list<int>
    dumpType($many->collection->count()); // type: int
}
