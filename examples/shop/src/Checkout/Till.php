<?php

declare(strict_types=1);

namespace Shop\Checkout;

use Shop\Catalogue\Products;
use Shop\Support\Collection;

final class Till
{
    public function __construct(private readonly Products $products) {}

    /** @param list<non-empty-string> $skus */
    public function receipt(array $skus): string
    {
        // No closure here declares a type: each is inferred from the collection that it is given to.
        /** @psalm-trace $scanned */
        $scanned = (new Collection($skus))->map(fn ($sku) => $this->products->find($sku));

        /** @psalm-trace $known */
        $known = $scanned->filter(fn ($product) => $product !== null);

        /** @psalm-trace $lines */
        $lines = $known->map(fn ($product) => ['name' => $product->name, 'cents' => $product->cents]);

        /** @psalm-trace $total */
        $total = $lines->fold(0, fn ($sum, $line) => $sum + $line['cents']);

        $text = '';
        foreach ($lines as ['name' => $name, 'cents' => $cents]) {
            $text .= sprintf("%-20s %6.2f\n", $name, $cents / 100);
        }

        return $text . sprintf("%-20s %6.2f\n", 'Total', $total / 100);
    }
}
