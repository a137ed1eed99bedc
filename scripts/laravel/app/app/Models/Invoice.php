<?php

namespace App\Models;

use App\Support\InvoiceBuilder;
use App\Support\MoneyCast;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsTo;

class Invoice extends Model {
    protected $table = 'billing_invoices';

    protected function casts(): array {
        return ['total' => MoneyCast::class, 'tax_rate' => 'decimal:2', 'issued_on' => 'date', 'bank_details' => 'encrypted', 'lines' => 'collection'];
    }

    public function newEloquentBuilder($query): InvoiceBuilder { return new InvoiceBuilder($query); }
    /** @return BelongsTo<Customer, $this> */
    public function customer(): BelongsTo { return $this->belongsTo(Customer::class); }
}
