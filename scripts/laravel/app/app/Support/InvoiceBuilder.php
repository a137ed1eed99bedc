<?php

namespace App\Support;

use App\Models\Invoice;
use Illuminate\Database\Eloquent\Builder;

/** @extends Builder<Invoice> */
class InvoiceBuilder extends Builder {
    public function issuedIn(int $year): static { return $this->whereYear('issued_on', $year); }
}
