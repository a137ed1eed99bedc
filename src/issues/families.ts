// Which issues are variants of another, so that suppressing the general name silences them too, as in Psalm.

const VARIANTS: Readonly<Record<string, readonly string[]>> = {
  InvalidArgument: [
    'InvalidLiteralArgument',
    'NullArgument',
    'PossiblyFalseArgument',
    'PossiblyInvalidArgument',
    'PossiblyNullArgument',
  ],
  InvalidArrayAccess: ['NullArrayAccess', 'PossiblyInvalidArrayAccess', 'PossiblyNullArrayAccess'],
  InvalidArrayAssignment: ['PossiblyInvalidArrayAssignment', 'PossiblyNullArrayAssignment'],
  InvalidArrayOffset: ['NullArrayOffset', 'PossiblyInvalidArrayOffset', 'PossiblyNullArrayOffset'],
  InvalidCast: ['PossiblyInvalidCast'],
  InvalidClone: ['PossiblyInvalidClone'],
  InvalidFunctionCall: ['NullFunctionCall', 'PossiblyInvalidFunctionCall', 'PossiblyNullFunctionCall'],
  InvalidIterator: ['NullIterator', 'PossiblyFalseIterator', 'PossiblyInvalidIterator', 'PossiblyNullIterator'],
  InvalidMethodCall: ['PossiblyInvalidMethodCall'],
  InvalidOperand: [
    'FalseOperand',
    'NullOperand',
    'PossiblyFalseOperand',
    'PossiblyInvalidOperand',
    'PossiblyNullOperand',
    'StringIncrement',
  ],
  InvalidPropertyAssignment: [
    'NullPropertyAssignment',
    'PossiblyInvalidPropertyAssignment',
    'PossiblyNullPropertyAssignment',
  ],
  InvalidPropertyAssignmentValue: [
    'PossiblyFalsePropertyAssignmentValue',
    'PossiblyInvalidPropertyAssignmentValue',
    'PossiblyNullPropertyAssignmentValue',
  ],
  InvalidPropertyFetch: ['NullPropertyFetch', 'PossiblyInvalidPropertyFetch', 'PossiblyNullPropertyFetch'],
  MoreSpecificImplementedParamType: ['ImplementedParamTypeMismatch'],
  NullReference: ['PossiblyNullReference'],
  PossiblyUndefinedArrayOffset: ['PossiblyUndefinedIntArrayOffset', 'PossiblyUndefinedStringArrayOffset'],
  PropertyNotSetInConstructor: ['UninitializedProperty'],
  RawObjectIteration: ['PossibleRawObjectIteration'],
  RedundantCast: ['RedundantCastGivenDocblockType'],
  RedundantCondition: ['RedundantConditionGivenDocblockType'],
  UndefinedClass: ['UndefinedDocblockClass'],
  UndefinedGlobalVariable: ['PossiblyUndefinedGlobalVariable'],
  UndefinedMethod: ['PossiblyUndefinedMethod', 'UndefinedInterfaceMethod', 'UndefinedMagicMethod'],
  UndefinedPropertyAssignment: ['UndefinedMagicPropertyAssignment'],
  UndefinedPropertyFetch: ['UndefinedMagicPropertyFetch'],
  UndefinedVariable: ['PossiblyUndefinedVariable'],
};

const PARENTS = new Map(
  Object.entries(VARIANTS).flatMap(([parent, names]) => names.map((name) => [name, parent] as const)),
);

export function parentOf(issue: string): string | undefined {
  return PARENTS.get(issue);
}
