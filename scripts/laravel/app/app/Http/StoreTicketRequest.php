<?php

namespace App\Http;

use Illuminate\Foundation\Http\FormRequest;
use Illuminate\Validation\Rule;

class StoreTicketRequest extends FormRequest {
    public function rules(): array {
        return ['subject' => 'required|string|max:120', 'priority' => ['nullable', 'integer']];
    }

    public function authorize(): bool {
        \PHPStan\dumpType($this->user());
        \PHPStan\dumpType($this->route('ticket'));
        \PHPStan\dumpType(Rule::unique('tickets', 'subject')->ignore(1));
        return true;
    }
}
