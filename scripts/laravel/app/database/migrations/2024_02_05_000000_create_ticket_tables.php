<?php

use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

return new class extends Migration {
    public function up(): void {
        Schema::create('customers', function (Blueprint $table) {
            $table->uuid('id')->primary();
            $table->string('company');
            $table->enum('plan', ['free', 'pro']);
            $table->ipAddress('last_ip')->nullable();
            $table->json('domains');
            $table->timestamps();
        });
        Schema::create('tickets', function (Blueprint $table) {
            $table->id();
            $table->foreignUuid('customer_id')->constrained();
            $table->foreignId('assignee_id')->nullable()->constrained('users');
            $table->string('title');
            $table->longText('body');
            $table->string('status')->default('open');
            $table->tinyInteger('priority');
            $table->json('meta')->nullable();
            $table->dateTime('due_at')->nullable();
            $table->string('legacy_code');
            $table->timestamps();
            $table->softDeletes();
        });
        Schema::create('replies', function (Blueprint $table) {
            $table->id();
            $table->foreignId('ticket_id');
            $table->foreignId('user_id');
            $table->mediumText('body');
            $table->boolean('internal');
            $table->integer('minutes');
            $table->timestamps();
        });
        Schema::create('labels', function (Blueprint $table) {
            $table->id();
            $table->string('name');
        });
        Schema::create('labelables', function (Blueprint $table) {
            $table->foreignId('label_id');
            $table->morphs('labelable');
        });
        Schema::create('attachments', function (Blueprint $table) {
            $table->id();
            $table->morphs('attachable');
            $table->string('path');
            $table->unsignedBigInteger('bytes');
        });
        Schema::create('billing_invoices', function (Blueprint $table) {
            $table->id();
            $table->foreignUuid('customer_id');
            $table->bigInteger('total');
            $table->decimal('tax_rate', 5, 2);
            $table->date('issued_on');
            $table->text('bank_details')->nullable();
            $table->jsonb('lines');
        });
    }
};
