<?php

use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

return new class extends Migration {
    public function up(): void {
        Schema::table('tickets', function (Blueprint $table) {
            $table->renameColumn('title', 'subject');
            $table->dropColumn('legacy_code');
            $table->longText('body')->nullable()->change();
            $table->float('score')->nullable()->after('priority');
        });
    }

    public function down(): void {
        Schema::table('tickets', fn (Blueprint $table) => $table->dropColumn('score'));
    }
};
