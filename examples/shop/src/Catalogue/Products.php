<?php

declare(strict_types=1);

namespace Shop\Catalogue;

use Shop\Support\Repository;

/** @extends Repository<Product> */
final class Products extends Repository {}
