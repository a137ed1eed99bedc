<?php

namespace App\Usage;

use App\Enums\Status;
use App\Facades\ServiceLevel;
use App\Http\StoreTicketRequest;
use App\Http\TicketResource;
use App\Models\Ticket;
use App\Models\User;
use App\Services\Dispatcher;
use App\Services\Sla;
use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use Illuminate\Support\Carbon;
use Illuminate\Support\Facades\Auth;
use Illuminate\Support\Facades\Cache;
use Illuminate\Support\Facades\Config;
use Illuminate\Support\Facades\File;
use Illuminate\Support\Facades\Gate;
use Illuminate\Support\Facades\Hash;
use Illuminate\Support\Facades\Http;
use Illuminate\Support\Facades\Log;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\Storage;
use Illuminate\Support\Str;

class Framework {
    public function requests(Request $request, StoreTicketRequest $form, Ticket $ticket): void {
        \PHPStan\dumpType($request->user());
        \PHPStan\dumpType($request->user()?->tickets);
        \PHPStan\dumpType($request->input('subject'));
        \PHPStan\dumpType($request->query('sort'));
        \PHPStan\dumpType($request->string('q')->trim()->toString());
        \PHPStan\dumpType($request->integer('page'));
        \PHPStan\dumpType($request->boolean('internal'));
        \PHPStan\dumpType($request->enum('status', Status::class));
        \PHPStan\dumpType($request->file('upload'));
        \PHPStan\dumpType($request->header('X-Widget'));
        \PHPStan\dumpType($request->only(['subject', 'body']));
        \PHPStan\dumpType($request->isFromWidget());
        \PHPStan\dumpType($request->validate(['subject' => 'required']));
        \PHPStan\dumpType($form->validated());
        \PHPStan\dumpType($form->safe()->only(['subject']));
        \PHPStan\dumpType(auth()->user());
        \PHPStan\dumpType(auth()->id());
        \PHPStan\dumpType(auth()->check());
        \PHPStan\dumpType(Auth::user());
        \PHPStan\dumpType(Auth::guard('web')->user());
        \PHPStan\dumpType(Gate::allows('update', $ticket));
        \PHPStan\dumpType(response()->json(['ok' => true]));
        \PHPStan\dumpType(response('', 204));
        \PHPStan\dumpType(redirect()->route('tickets.show', $ticket)->with('saved', true));
        \PHPStan\dumpType(back()->withErrors(['subject' => 'Too long']));
        \PHPStan\dumpType(view('tickets.show', ['ticket' => $ticket]));
        \PHPStan\dumpType(TicketResource::make($ticket));
        \PHPStan\dumpType(TicketResource::collection(Ticket::all()));
    }

    public function helpers(Ticket $ticket, ?User $user, string $text): void {
        \PHPStan\dumpType(app(Sla::class));
        \PHPStan\dumpType(app(Dispatcher::class)->agentFor($ticket));
        \PHPStan\dumpType(app('sla'));
        \PHPStan\dumpType(app()->make(Dispatcher::class));
        \PHPStan\dumpType(resolve(Sla::class)->hoursLeft($ticket));
        \PHPStan\dumpType(config('helpdesk.page_size'));
        \PHPStan\dumpType(trans('tickets.closed'));
        \PHPStan\dumpType(__('Closed by :name', ['name' => $text]));
        \PHPStan\dumpType(now());
        \PHPStan\dumpType(now()->subDays(30)->startOfDay());
        \PHPStan\dumpType(route('tickets.index'));
        \PHPStan\dumpType(url('/help'));
        \PHPStan\dumpType(request());
        \PHPStan\dumpType(request('q'));
        \PHPStan\dumpType(storage_path('exports'));
        \PHPStan\dumpType(optional($user)->name);
        \PHPStan\dumpType(tap($ticket)->update(['priority' => 2]));
        \PHPStan\dumpType(rescue(fn () => Ticket::firstOrFail()));
        \PHPStan\dumpType(str($text)->slug());
        \PHPStan\dumpType(Str::random(16));
        \PHPStan\dumpType(Str::uuid()->toString());
        \PHPStan\dumpType(Str::ticketCode($ticket->id));
        \PHPStan\dumpType(Arr::get($ticket->meta ?? [], 'source'));
        \PHPStan\dumpType(Carbon::parse($text));
    }

    public function facades(Ticket $ticket, string $text): void {
        \PHPStan\dumpType(Cache::get('open'));
        \PHPStan\dumpType(Cache::remember('open', 60, fn () => Ticket::open()->get()));
        \PHPStan\dumpType(Config::string('helpdesk.inbox'));
        \PHPStan\dumpType(Storage::disk('local'));
        \PHPStan\dumpType(Storage::disk('local')->get($text));
        \PHPStan\dumpType(Storage::url($text));
        \PHPStan\dumpType(Http::withToken($text)->get('https://example.com'));
        \PHPStan\dumpType(Http::get('https://example.com')->json('data'));
        \PHPStan\dumpType(Hash::make($text));
        \PHPStan\dumpType(Route::get('/tickets', fn () => '')->name('tickets.index'));
        \PHPStan\dumpType(Log::channel('stack'));
        \PHPStan\dumpType(File::exists($text));
        \PHPStan\dumpType(ServiceLevel::hoursLeft($ticket));
        \PHPStan\dumpType(\DB::table('labels'));
    }
}
