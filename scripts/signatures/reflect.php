<?php
// Prints, as JSON, every function, class and constant of the running PHP. Runs on 7.4 and later.

error_reporting(E_ERROR);

/** Calls a reflection method that older versions lack. */
function ask(object $subject, string $method)
{
    return method_exists($subject, $method) ? $subject->$method() : null;
}

function describeType(?ReflectionType $type): ?string
{
    if ($type === null) {
        return null;
    }
    if (!$type instanceof ReflectionNamedType) {
        return implode($type instanceof ReflectionUnionType ? '|' : '&', array_map('describeType', $type->getTypes()));
    }
    $name = $type->getName();
    $prefix = $type->isBuiltin() || in_array($name, ['static', 'self', 'parent'], true) ? '' : '\\';
    return $prefix . $name . ($type->allowsNull() && $name !== 'mixed' && $name !== 'null' ? '|null' : '');
}

/** A value as PHP source on one line, or UNKNOWN. */
function describeValue($value): string
{
    if (is_string($value)) {
        $escape = fn (array $match): string => sprintf('\x%02X', ord($match[0]));
        return preg_match('/[^ -~]/', $value)
            ? '"' . preg_replace_callback('/[^ -~]|["$\\\\]/', $escape, $value) . '"'
            : var_export($value, true);
    }
    if ($value instanceof UnitEnum) {
        return '\\' . get_class($value) . '::' . $value->name;
    }
    if ($value === null || $value === []) {
        return json_encode($value);
    }
    return is_scalar($value) && is_finite((float) $value) && $value !== PHP_INT_MIN ? var_export($value, true) : 'UNKNOWN';
}

function describeDefault(ReflectionParameter $param): ?string
{
    if (!$param->isOptional() || $param->isVariadic()) {
        return null;
    }
    try {
        return describeValue($param->getDefaultValue());
    } catch (ReflectionException | Error $unavailable) {
        return 'UNKNOWN';
    }
}

function describeFunction(ReflectionFunctionAbstract $function): array
{
    $tentative = ask($function, 'getTentativeReturnType');
    return [
        'kind' => 'function',
        'name' => $function->name,
        'params' => array_map(fn (ReflectionParameter $param): array => [
            'name' => $param->name,
            'type' => describeType($param->getType()),
            'byRef' => $param->isPassedByReference(),
            'preferRef' => $param->isPassedByReference() && $param->canBePassedByValue(),
            'variadic' => $param->isVariadic(),
            'value' => describeDefault($param),
        ], $function->getParameters()),
        'type' => describeType($tentative ?? $function->getReturnType()),
        'tentative' => $tentative !== null,
        'deprecated' => $function->isDeprecated(),
    ];
}

function describeMethod(ReflectionMethod $method): array
{
    $hidden = $method->getDeclaringClass()->isInterface() ? ReflectionMethod::IS_ABSTRACT : 0;
    return describeFunction($method) + ['modifiers' => Reflection::getModifierNames($method->getModifiers() & ~$hidden)];
}

function describeProperty(ReflectionProperty $property): array
{
    $modifiers = Reflection::getModifierNames($property->getModifiers());
    return [
        'kind' => 'property',
        'name' => $property->name,
        'modifiers' => array_values(array_intersect($modifiers, ['public', 'protected', 'static', 'readonly'])),
        'type' => describeType($property->getType()),
        'value' => ask($property, 'hasDefaultValue') ? describeValue($property->getDefaultValue()) : null,
    ];
}

function describeConstant(string $name, $value, ?bool $deprecated): array
{
    $type = ['integer' => 'int', 'double' => 'float', 'boolean' => 'bool'][gettype($value)] ?? strtolower(gettype($value));
    $source = describeValue($value);
    return ['kind' => 'constant', 'name' => $name, 'type' => $type, 'value' => $source, 'deprecated' => $deprecated];
}

function describeClassConstant(ReflectionClassConstant $constant): array
{
    $value = $constant->getValue();
    if (ask($constant, 'isEnumCase')) {
        $backing = $value instanceof BackedEnum ? describeValue($value->value) : null;
        return ['kind' => 'case', 'name' => $constant->name, 'value' => $backing];
    }
    return describeConstant($constant->name, $value, ask($constant, 'isDeprecated'));
}

/** The interfaces that neither the parent nor another of the interfaces already brings. */
function directInterfaces(ReflectionClass $class): array
{
    $implied = $class->getParentClass() ? $class->getParentClass()->getInterfaceNames() : [];
    foreach ($class->getInterfaces() as $interface) {
        $implied = array_merge($implied, $interface->getInterfaceNames());
    }
    return array_values(array_diff($class->getInterfaceNames(), $implied));
}

function describeClass(ReflectionClass $class): array
{
    $own = fn (array $members): array => array_filter($members, fn (object $member): bool => $member->class === $class->name);
    $isEnum = ask($class, 'isEnum');
    $properties = $class->getProperties(ReflectionProperty::IS_PUBLIC | ReflectionProperty::IS_PROTECTED);
    $attribute = PHP_VERSION_ID >= 80000 ? $class->getAttributes('Attribute')[0] ?? null : null;
    return [
        'kind' => 'class',
        'name' => $class->name,
        'keyword' => $isEnum ? 'enum' : ($class->isInterface() ? 'interface' : 'class'),
        'modifiers' => $isEnum ? [] : Reflection::getModifierNames($class->getModifiers()),
        'type' => $isEnum ? describeType((new ReflectionEnum($class->name))->getBackingType()) : null,
        'attributeTargets' => $attribute ? $attribute->newInstance()->flags : null,
        'parent' => $class->getParentClass() ? $class->getParentClass()->name : null,
        'interfaces' => $isEnum ? [] : directInterfaces($class),
        'members' => array_merge(
            array_map('describeClassConstant', $own($class->getReflectionConstants())),
            $isEnum ? [] : array_map('describeProperty', $own($properties)),
            $isEnum ? [] : array_map('describeMethod', $own($class->getMethods()))
        ),
    ];
}

$symbols = [];
foreach (get_loaded_extensions() as $name) {
    $extension = new ReflectionExtension($name);
    $found = array_values(array_merge(
        array_map('describeFunction', array_values($extension->getFunctions())),
        array_map('describeClass', array_values($extension->getClasses()))
    ));
    foreach ($extension->getConstants() as $constant => $value) {
        $deprecated = PHP_VERSION_ID >= 80400 && (new ReflectionConstant($constant))->isDeprecated();
        $found[] = describeConstant($constant, $value, $deprecated);
    }
    foreach ($found as $symbol) {
        $symbols[] = $symbol + ['extension' => strtolower(str_replace(' ', '-', $name))];
    }
}
echo json_encode(['version' => PHP_MAJOR_VERSION . '.' . PHP_MINOR_VERSION, 'symbols' => $symbols], JSON_THROW_ON_ERROR);
