<?php
// The user model and the guards, from config/auth.php.

namespace Checks\Auth;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Auth;
use function PHPStan\dumpType;

function users(Request $request): void {
    dumpType(auth()->user()); // type: App\Models\Admin|App\Models\User|null
    dumpType(Auth::user()); // type: App\Models\Admin|App\Models\User|null
    dumpType($request->user()); // type: App\Models\Admin|App\Models\User|null
    dumpType($request->user('staff')); // type: App\Models\Admin|null
    dumpType(auth('web')->user()); // type: App\Models\User|null
    dumpType(Auth::guard('staff')->user()); // type: App\Models\Admin|null
}

function guards(string $name): void {
    dumpType(auth()); // type: Illuminate\Auth\AuthManager
    dumpType(Auth::guard()); // type: Illuminate\Auth\SessionGuard
    dumpType(auth($name)); // type: Illuminate\Contracts\Auth\Guard
    auth('web')->logout();
    auth('remote')->logout(); // error: UndefinedInterfaceMethod
}

function ids(): void {
    dumpType(auth('web')->id()); // type: int<0, max>|null
    // The table of admins is not known.
    dumpType(auth('staff')->id()); // type: int|null|string
}

function repeatedCalls(Request $request): void {
    if ($request->user()) dumpType($request->user()); // type: App\Models\Admin|App\Models\User
    if (Auth::user() instanceof \App\Models\User) dumpType(Auth::user()); // type: App\Models\User
    if (auth()->user()) dumpType(auth()->user()); // type: App\Models\Admin|App\Models\User
    if ($request->user('web')) dumpType($request->user('staff')); // type: App\Models\Admin|null
}
