<?php

declare(strict_types=1);

namespace Shop\Support;

/** @template T of Entity */
abstract class Repository
{
    /** @var array<non-empty-string, T> */
    private array $entities = [];

    /** @param T $entity */
    public function save(Entity $entity): void
    {
        $this->entities[$entity->id()] = $entity;
    }

    /**
     * @param non-empty-string $id
     * @return T|null
     */
    public function find(string $id): ?Entity
    {
        return $this->entities[$id] ?? null;
    }

    /** @return Collection<T> */
    public function all(): Collection
    {
        return new Collection(array_values($this->entities));
    }
}
