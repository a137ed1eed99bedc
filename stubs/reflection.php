<?php
// Reflection.

/** @template-covariant T of object */
class ReflectionClass
{
    /** @var class-string<T> */
    public $name;

    /** @param T|class-string<T>|interface-string<T>|trait-string $objectOrClass */
    public function __construct() {}

    /** @return class-string<T> */
    public function getName() {}

    /** @return non-empty-string */
    public function getShortName() {}

    /** @return T */
    public function newInstance() {}

    /** @return T */
    public function newInstanceWithoutConstructor() {}

    /** @return T */
    public function newLazyGhost() {}

    /** @return T */
    public function newLazyProxy() {}

    /** @return T */
    public function newInstanceArgs() {}

    /**
     * @template TObject of object
     * @param TObject $object
     * @return TObject
     */
    public function initializeLazyObject() {}

    /**
     * @template TObject of object
     * @param TObject $object
     * @return TObject
     */
    public function markLazyObjectAsInitialized() {}

    /**
     * @template TOther of object
     * @param ReflectionClass<TOther>|class-string<TOther> $class
     * @psalm-assert-if-true =ReflectionClass<T&TOther> $this
     */
    public function isSubclassOf() {}

    /**
     * @template TOther of object
     * @param ReflectionClass<TOther>|class-string<TOther> $interface
     * @psalm-assert-if-true =ReflectionClass<T&TOther> $this
     */
    public function implementsInterface() {}

    /** @psalm-assert-if-true =T $object */
    public function isInstance() {}

    /** @return ReflectionClass<object>|false */
    public function getParentClass() {}

    /** @return list<ReflectionMethod> */
    public function getMethods() {}

    /** @return list<ReflectionProperty> */
    public function getProperties() {}

    /** @return list<ReflectionClassConstant> */
    public function getReflectionConstants() {}

    /** @return array<string, mixed> */
    public function getConstants() {}

    /** @return array<string, mixed> */
    public function getDefaultProperties() {}

    /** @return array<interface-string, ReflectionClass<object>> */
    public function getInterfaces() {}

    /** @return list<interface-string> */
    public function getInterfaceNames() {}

    /** @return array<trait-string, ReflectionClass<object>> */
    public function getTraits() {}

    /** @return list<trait-string> */
    public function getTraitNames() {}

    /** @return array<string, non-empty-string> */
    public function getTraitAliases() {}

    /** @return non-falsy-string|false */
    public function getFileName() {}

    /** @return non-falsy-string|false */
    public function getDocComment() {}

    /** @return non-empty-string|false */
    public function getExtensionName() {}

    /** @return int<1, max>|false */
    public function getStartLine() {}

    /** @return int<1, max>|false */
    public function getEndLine() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return ($name is null ? list<ReflectionAttribute<object>> : list<ReflectionAttribute<TAttribute>>)
     */
    public function getAttributes() {}
}

/**
 * @template-covariant T of object = object
 * @extends ReflectionClass<T>
 */
class ReflectionObject
{
    /** @param T $object */
    public function __construct() {}
}

/**
 * @template-covariant T of UnitEnum = UnitEnum
 * @extends ReflectionClass<T>
 */
class ReflectionEnum
{
    /** @param T|class-string<T> $objectOrClass */
    public function __construct() {}

    /** @return list<ReflectionEnumUnitCase> */
    public function getCases() {}
}

/** @template-covariant T of object */
class ReflectionAttribute
{
    /** @return class-string<T> */
    public function getName() {}

    /** @return array<array-key, mixed> */
    public function getArguments() {}

    /** @return T */
    public function newInstance() {}
}

class ReflectionFunctionAbstract
{
    /** @psalm-assert-if-true ReflectionType $this->getReturnType() */
    public function hasReturnType() {}

    /** @var non-empty-string */
    public $name;

    /** @return non-empty-string */
    public function getName() {}

    /** @return non-empty-string */
    public function getShortName() {}

    /** @return list<ReflectionParameter> */
    public function getParameters() {}

    /** @return int<0, max> */
    public function getNumberOfParameters() {}

    /** @return int<0, max> */
    public function getNumberOfRequiredParameters() {}

    /** @return array<string, mixed> */
    public function getStaticVariables() {}

    /** @return array<string, mixed> */
    public function getClosureUsedVariables() {}

    /** @return ReflectionClass<object>|null */
    public function getClosureScopeClass() {}

    /** @return ReflectionClass<object>|null */
    public function getClosureCalledClass() {}

    /** @return non-falsy-string|false */
    public function getFileName() {}

    /** @return non-falsy-string|false */
    public function getDocComment() {}

    /** @return int<1, max>|false */
    public function getStartLine() {}

    /** @return int<1, max>|false */
    public function getEndLine() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return ($name is null ? list<ReflectionAttribute<object>> : list<ReflectionAttribute<TAttribute>>)
     */
    public function getAttributes() {}
}

class ReflectionMethod
{
    /** @var class-string */
    public $class;

    /** @return ReflectionClass<object> */
    public function getDeclaringClass() {}
}

class ReflectionProperty
{
    /** @psalm-assert-if-true ReflectionType $this->getType() */
    public function hasType() {}

    /** @var non-empty-string */
    public $name;

    /** @var class-string */
    public $class;

    /** @return non-empty-string */
    public function getName() {}

    /** @return ReflectionClass<object> */
    public function getDeclaringClass() {}

    /** @return array<'get'|'set', ReflectionMethod> */
    public function getHooks() {}

    /** @return non-falsy-string|false */
    public function getDocComment() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return ($name is null ? list<ReflectionAttribute<object>> : list<ReflectionAttribute<TAttribute>>)
     */
    public function getAttributes() {}
}

class ReflectionClassConstant
{
    /** @var non-empty-string */
    public $name;

    /** @var class-string */
    public $class;

    /** @return non-empty-string */
    public function getName() {}

    /** @return ReflectionClass<object> */
    public function getDeclaringClass() {}

    /** @return non-falsy-string|false */
    public function getDocComment() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return ($name is null ? list<ReflectionAttribute<object>> : list<ReflectionAttribute<TAttribute>>)
     */
    public function getAttributes() {}
}

class ReflectionParameter
{
    /** @psalm-assert-if-true ReflectionType $this->getType() */
    public function hasType() {}

    /** @var non-empty-string */
    public $name;

    /** @return non-empty-string */
    public function getName() {}

    /** @return int<0, max> */
    public function getPosition() {}

    /** @return ReflectionClass<object>|null */
    public function getClass() {}

    /** @return ReflectionClass<object>|null */
    public function getDeclaringClass() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return ($name is null ? list<ReflectionAttribute<object>> : list<ReflectionAttribute<TAttribute>>)
     */
    public function getAttributes() {}
}

class ReflectionNamedType
{
    /** @return non-empty-string */
    public function getName() {}
}

class ReflectionUnionType
{
    /**
     * @return non-empty-list<ReflectionNamedType|ReflectionIntersectionType>
     * @since 8.2
     */
    public function getTypes() {}

    /**
     * @return non-empty-list<ReflectionNamedType>
     * @until 8.1
     */
    public function getTypes() {}
}

class ReflectionIntersectionType
{
    /** @return non-empty-list<ReflectionNamedType> */
    public function getTypes() {}
}

class ReflectionExtension
{
    /** @return array<class-string, ReflectionClass<object>> */
    public function getClasses() {}

    /** @return list<class-string> */
    public function getClassNames() {}

    /** @return array<string, ReflectionFunction> */
    public function getFunctions() {}

    /** @return array<string, mixed> */
    public function getConstants() {}
}

class Reflection
{
    /** @return list<non-empty-string> */
    public function getModifierNames() {}
}
