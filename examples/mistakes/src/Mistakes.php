<?php

declare(strict_types=1);

namespace Mistakes;

/** @param Shelter<Dog> $dogs */
function admitTheWrongAnimal(Shelter $dogs): void
{
    $dogs->admit(new Cat()); // error: InvalidArgument
}

/** @param Shelter<Animal> $shelter */
function admitStray(Shelter $shelter): void
{
    $shelter->admit(new Cat());
}

/** @param Shelter<Dog> $dogs */
function forgetInvariance(Shelter $dogs): void
{
    admitStray($dogs); // error: InvalidArgument
}

/** @param Shelter<Cat> $cats */
function expectTheWrongResident(Shelter $cats): void
{
    array_map(fn ($resident) => $resident->fetch(), $cats->residents()); // error: UndefinedMethod
}

/**
 * @template T of Animal
 * @param T $animal
 * @return T // error: InvalidReturnType
 */
function returnAnotherAnimal(Animal $animal): Animal
{
    return new Dog(); // error: InvalidReturnStatement
}

/** @extends Shelter<\DateTime> */
final class OutsideTheBound extends Shelter {} // error: InvalidTemplateParam

final class WithoutArguments extends Shelter {} // error: MissingTemplateParam
