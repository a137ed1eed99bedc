<?php
// What the samples may use, in PHP and in Canticle alike.

enum Suit: string
{
    case Hearts = 'H';
    case Spades = 'S';
}

class Point
{
    public int $x = 1;
    public ?string $label = null;
    protected float $weight = 0.5;
}

final class Pixel extends Point
{
    public bool $lit = true;
}

/**
 * @template T of object
 * @param class-string<T> $class
 * @return T
 */
function instance(string $class): object
{
    return (new ReflectionClass($class))->newInstanceWithoutConstructor();
}
