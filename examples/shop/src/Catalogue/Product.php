<?php

declare(strict_types=1);

namespace Shop\Catalogue;

use Shop\Support\Entity;

final class Product implements Entity
{
    /**
     * @param non-empty-string $sku
     * @param int<0, max> $cents
     */
    public function __construct(
        private readonly string $sku,
        public readonly string $name,
        public readonly int $cents,
    ) {}

    public function id(): string
    {
        return $this->sku;
    }
}
