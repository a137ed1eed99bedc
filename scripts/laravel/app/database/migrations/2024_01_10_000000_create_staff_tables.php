<?php

use App\Models\User;
use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

return new class extends Migration {
    public function up(): void {
        Schema::create('users', function (Blueprint $table) {
            $table->id();
            $table->string('name');
            $table->string('email')->unique();
            $table->timestamp('email_verified_at')->nullable();
            $table->string('password');
            $table->boolean('is_admin')->default(false);
            $table->json('preferences')->nullable();
            $table->rememberToken();
            $table->timestamps();
        });
        Schema::create('profiles', function (Blueprint $table) {
            $table->id();
            $table->foreignIdFor(User::class)->constrained();
            $table->text('signature')->nullable();
            $table->char('locale', 2);
            $table->time('shift_start');
        });
        Schema::create('teams', function (Blueprint $table) {
            $table->increments('id');
            $table->string('name', 80);
            $table->timestamps();
        });
        Schema::create('team_user', function (Blueprint $table) {
            $table->unsignedInteger('team_id');
            $table->foreignId('user_id');
            $table->string('role');
        });
    }
};
