<?php

return [
    'defaults' => ['guard' => env('AUTH_GUARD', 'web')],
    'guards' => [
        'web' => ['driver' => 'session', 'provider' => 'users'],
        'staff' => ['driver' => 'token', 'provider' => 'admins'],
        'remote' => ['driver' => 'custom', 'provider' => 'users'],
    ],
    'providers' => [
        'users' => ['driver' => 'eloquent', 'model' => env('AUTH_MODEL', App\Models\User::class)],
        'admins' => ['driver' => 'eloquent', 'model' => App\Models\Admin::class],
    ],
];
