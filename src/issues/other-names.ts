// The names that Psalm may give a fault that Canticle reports, since the two grade and infer a little differently.

/** Each group names one kind of fault. */
const GROUPS: readonly (readonly string[])[] = [
  [
    'MixedArgument',
    'MixedArgumentTypeCoercion',
    'ArgumentTypeCoercion',
    'InvalidArgument',
    'InvalidScalarArgument',
    'PossiblyInvalidArgument',
    'PossiblyNullArgument',
    'PossiblyFalseArgument',
    'NullArgument',
    'ImplicitToStringCast',
  ],
  [
    'MixedReturnStatement',
    'MixedInferredReturnType',
    'MixedReturnTypeCoercion',
    'LessSpecificReturnStatement',
    'InvalidReturnStatement',
    'NullableReturnStatement',
    'FalsableReturnStatement',
  ],
  [
    'MixedReturnTypeCoercion',
    'MoreSpecificReturnType',
    'InvalidReturnType',
    'InvalidNullableReturnType',
    'InvalidFalsableReturnType',
  ],
  [
    'MixedPropertyTypeCoercion',
    'PropertyTypeCoercion',
    'InvalidPropertyAssignmentValue',
    'PossiblyInvalidPropertyAssignmentValue',
    'PossiblyNullPropertyAssignmentValue',
    'PossiblyFalsePropertyAssignmentValue',
  ],
  [
    'MixedOperand',
    'InvalidOperand',
    'PossiblyInvalidOperand',
    'PossiblyNullOperand',
    'PossiblyFalseOperand',
    'NullOperand',
    'FalseOperand',
  ],
  [
    'MixedMethodCall',
    'InvalidMethodCall',
    'PossiblyInvalidMethodCall',
    'UndefinedMethod',
    'PossiblyUndefinedMethod',
    'UndefinedInterfaceMethod',
  ],
  [
    'MixedArrayOffset',
    'MixedArrayTypeCoercion',
    'InvalidArrayOffset',
    'PossiblyInvalidArrayOffset',
    'PossiblyUndefinedArrayOffset',
    'EmptyArrayAccess',
  ],
  [
    'RedundantCondition',
    'RedundantConditionGivenDocblockType',
    'DocblockTypeContradiction',
    'TypeDoesNotContainType',
    'TypeDoesNotContainNull',
    'ParadoxicalCondition',
    'RedundantPropertyInitializationCheck',
  ],
  ['RedundantCast', 'RedundantCastGivenDocblockType'],
  ['RedundantFunctionCall', 'RedundantFunctionCallGivenDocblockType'],
  ['NullReference', 'PossiblyNullReference'],
  ['UndefinedClass', 'UndefinedDocblockClass', 'MissingDependency'],
  ['ImplementedParamTypeMismatch', 'MoreSpecificImplementedParamType'],
  ['ImplementedReturnTypeMismatch', 'LessSpecificImplementedReturnType'],
  ['UnsafeInstantiation', 'UnsafeGenericInstantiation'],
  ['PropertyNotSetInConstructor', 'MissingConstructor'],
];

/** Whether what Psalm calls `name` may be the fault that Canticle calls `found`. */
export function isOtherName(name: string, found: string): boolean {
  // Accepting that a type is unknown is not accepting that it is wrong.
  const isOnlyUnknown = name.startsWith('Mixed') && !name.endsWith('Coercion') && !found.startsWith('Mixed');
  return !isOnlyUnknown && GROUPS.some((group) => group.includes(name) && group.includes(found));
}

/** Whether another build may have called the fault `name`. An entry for a doubt accepts no error that is certain. */
export function isEarlierName(name: string, found: string): boolean {
  const isDoubt = (issue: string): boolean => /^(?:Mixed|Possibly)|Coercion$|Specific|ableReturn/.test(issue);
  return isOtherName(name, found) && (isDoubt(found) || !isDoubt(name));
}
