<?php

declare(strict_types=1);

namespace Shop\Support;

interface Entity
{
    /** @return non-empty-string */
    public function id(): string;
}
