<?php

declare(strict_types=1);

namespace Mistakes;

abstract class Animal {}

final class Cat extends Animal {}

final class Dog extends Animal
{
    public function fetch(): void {}
}

/** @template T of Animal */
class Shelter
{
    /** @var list<T> */
    private array $residents = [];

    /** @param T $animal */
    public function admit(Animal $animal): void
    {
        $this->residents[] = $animal;
    }

    /** @return list<T> */
    public function residents(): array
    {
        return $this->residents;
    }
}
