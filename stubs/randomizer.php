<?php
// The object interface to random numbers.

namespace Random;

class Randomizer
{
    /** @return non-empty-string */
    public function getBytes() {}

    /** @return non-empty-string */
    public function getBytesFromString() {}

    /** @return ($min is int<1, max> ? int<1, max> : ($min is int<0, max> ? int<0, max> : int)) */
    public function getInt() {}

    /**
     * @template TValue
     * @param array<TValue> $array
     * @return ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>)
     */
    public function shuffleArray() {}

    /**
     * @template TKey of array-key
     * @param array<TKey, mixed> $array
     * @return non-empty-list<TKey>
     */
    public function pickArrayKeys() {}
}
