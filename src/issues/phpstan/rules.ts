// For each issue, the lowest level at which PHPStan reports the same fault, and the identifiers that it gives it.
// The facts come from running PHPStan 2. An issue without a row is one that it does not look for.
import type { IssueName } from '../catalogue.js';

/** The settings of phpstan.neon that turn rows on or off. */
export const PARAMETERS = [
  'checkExplicitMixed',
  'checkFunctionArgumentTypes',
  'checkGenericClassInNonGenericObjectType',
  'checkMaybeUndefinedVariables',
  'checkMissingIterableValueType',
  'checkMissingOverrideMethodAttribute',
  'checkMissingTypehints',
  'checkNullables',
  'checkUninitializedProperties',
  'checkUnionTypes',
  'deprecationRulesInstalled',
  'reportMagicMethods',
  'reportMagicProperties',
  'reportMaybesInMethodSignatures',
  'reportMaybesInPropertyPhpDocTypes',
  'reportPossiblyNonexistentGeneralArrayOffset',
  'treatPhpDocTypesAsCertain',
] as const;
export type Parameter = (typeof PARAMETERS)[number];

interface Conditions {
  readonly message?: RegExp;
  /** Tests the reasons, one to a line. */
  readonly reasons?: RegExp;
  /** Tests the code before the issue, a `\0`, and the selected code. */
  readonly code?: RegExp;
  /** False turns the row off. True turns it on at any level, unless the setting is true by default. */
  readonly parameter?: Parameter;
}

/** Below an issue's name, the first row whose conditions hold counts. A `*` stands for any first half of an identifier. */
type Row = readonly [level: number, identifiers: string, issues: readonly IssueName[], conditions?: Conditions];

const OFF = Infinity;

/** Below level 2, PHPStan knows the members of `$this` and of named classes only. */
const ON_OBJECT = { code: /(?<!\$this\s*\??)->\s*\0|\0(?!\$this->\w+$)[^]*->\s*\w+$/ };
/** The same, where the whole call is selected. */
const CALL_ON_OBJECT = { code: /(?<!\0\$this\s*\??)->\s*\w+\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)$/ };
const STATIC = { code: /::\0|\0[\w\\$]+::/ };
const IN_STRING = { code: /\0['"[]/ };
const ELEMENT = { message: /^Argument \d of \S+::offset[GS]et /, code: /\[\0|\]\s*=\s*\0|\0[^]*\]$/ };
/** A parent class where its subclass is needed. PHPStan takes other wider types for partly right. */
const PARENT_CLASS = {
  message:
    /(?:expects|return| is) ([A-Z][\w\\]+)\S*(?:, \S+)*, but .*wider type (?!\1\b)[A-Z][\w\\]+(?:<[^|]*>)?(?:\|null)?(?: is given)?$/,
};
/** A union with a member that is wanted. */
const PARTLY_RIGHT = { message: /must return (?:.+\|)?(?!null)([^|]+)(?:\|.+)?, but returns (?:.+\|)?\1(?:\||$)/ };
/** The same inside an array. In a type argument, PHPStan takes it for wholly wrong. */
const PARTLY_RIGHT_INSIDE = {
  reasons: /^(?:(?:key|the) .*\n)*(?:key|the) .* must be (?:.+\|)?(?!null)([^|]+)(?:\|.+)?, not (?:.+\|)?\1(?:\|.*)?$/,
};
const NULL_INSIDE = { reasons: /^(?:(?:key|the) .*\n)*(?:key|the) .* must be (.+), not (?:null\|\1|\1\|null)$/ };
const UNIONS = { parameter: 'checkUnionTypes' } as const;
const NULLS = { parameter: 'checkNullables' } as const;
const MIXED = { parameter: 'checkExplicitMixed' } as const;
const MISSING_TYPES = { parameter: 'checkMissingTypehints' } as const;

const ARGUMENT = 'argument.type argument.unpackNonIterable *.nonString offsetAssign.valueType offsetAssign.dimType';
const RETURN = 'return.type generator.valueType generator.keyType generator.returnType';
const PROPERTY_VALUE = 'assign.propertyType property.defaultValue';
const OPERAND =
  'binaryOp.invalid assignOp.invalid unaryOp.invalid *.nonString arrayUnpacking.nonIterable postInc.type postDec.type preInc.type preDec.type';
const OFFSET =
  'offsetAccess.notFound offsetAccess.invalidOffset offsetAccess.nonArray offsetAssign.dimType array.invalidKey';
const NO_OFFSETS = 'offsetAccess.nonOffsetAccessible offsetAccess.notFound offsetAccess.nonArray';
const METHOD_CALL = 'method.nonObject staticMethod.nonObject';
const PROPERTY_USE = 'property.nonObject staticProperty.nonObject';
const ITERATION = 'foreach.nonIterable generator.nonIterable generator.sendType';
const CAST = 'cast.string cast.int cast.double *.nonString';
const CONDITION = `*.alwaysTrue *.alwaysFalse *.leftAlwaysTrue *.leftAlwaysFalse *.rightAlwaysTrue *.rightAlwaysFalse
  *.impossibleType *.alreadyNarrowedType isset.* empty.* nullCoalesce.* nullsafe.neverNull`;
const HIDDEN_METHOD =
  'method.private method.protected staticMethod.private staticMethod.protected new.privateConstructor new.protectedConstructor';
const HIDDEN_PROPERTY = `property.private property.protected staticProperty.private staticProperty.protected
  assign.propertyPrivateSet assign.propertyProtectedSet`;
const COUNT = 'arguments.count argument.missing new.noConstructor';
const FORMAT = 'argument.sprintf argument.printf argument.vsprintf argument.vprintf argument.sscanf argument.fscanf';

// prettier-ignore
export const ROWS: readonly Row[] = [
  // Names
  [5, 'argument.type', ['UndefinedClass', 'UndefinedFunction', 'UndefinedMethod', 'InaccessibleMethod'], IN_STRING],
  [0, 'class.notFound interface.notFound new.trait new.enum', ['UndefinedClass']],
  [2, 'class.notFound *.trait', ['UndefinedDocblockClass']],
  [0, 'classImplements.* interfaceExtends.* enumImplements.* interface.notFound', ['UndefinedInterface']],
  [0, 'trait.notFound traitUse.*', ['UndefinedTrait']],
  [0, 'attribute.notFound', ['UndefinedAttributeClass']],
  [0, 'function.notFound callable.nonCallable', ['UndefinedFunction']],
  [1, 'constant.notFound', ['UndefinedConstant'], { message: /^Constant [^:]+$/ }],
  [2, '*.unresolvableType', ['UndefinedConstant'], { message: /has no constant/ }],
  [0, 'classConstant.notFound', ['UndefinedConstant']],
  [0, '*.nameCase', ['InvalidClass']],
  [0, 'typeAlias.notFound class.notFound', ['InvalidTypeImport']],
  [0, 'class.noParent outOfClass.parent *.noParent', ['ParentNotFound', 'InvalidParent']],
  [0, 'variable.undefined assign.this', ['UndefinedVariable', 'InvalidScope']],
  [1, 'variable.undefined', ['PossiblyUndefinedVariable', 'UndefinedGlobalVariable', 'PossiblyUndefinedGlobalVariable'], { parameter: 'checkMaybeUndefinedVariables' }],

  // Members
  [7, NO_OFFSETS, ['UndefinedInterfaceMethod'], { message: /an element of/ }],
  [0, 'staticMethod.notFound', ['UndefinedMethod', 'UndefinedInterfaceMethod'], STATIC],
  [2, 'method.notFound', ['UndefinedMethod', 'UndefinedInterfaceMethod'], ON_OBJECT],
  [0, 'method.notFound method.private', ['UndefinedMethod', 'UndefinedInterfaceMethod']],
  [1, 'staticMethod.notFound', ['UndefinedMagicMethod'], { ...STATIC, parameter: 'reportMagicMethods' }],
  [2, 'method.notFound', ['UndefinedMagicMethod'], { ...ON_OBJECT, parameter: 'reportMagicMethods' }],
  [1, 'method.notFound', ['UndefinedMagicMethod'], { parameter: 'reportMagicMethods' }],
  [7, 'method.notFound staticMethod.notFound', ['PossiblyUndefinedMethod'], UNIONS],
  [7, 'method.notFound', ['MixedMethodCall'], { message: /on an object of unknown class/, ...UNIONS }],
  [2, 'property.notFound', ['UndefinedPropertyFetch', 'UndefinedPropertyAssignment', 'NoInterfaceProperties'], ON_OBJECT],
  [0, 'property.notFound staticProperty.notFound property.staticAccess', ['UndefinedPropertyFetch', 'UndefinedPropertyAssignment', 'NoInterfaceProperties']],
  [0, 'property.notFound property.private', ['UndefinedThisPropertyFetch', 'UndefinedThisPropertyAssignment']],
  [2, 'property.notFound', ['UndefinedMagicPropertyFetch', 'UndefinedMagicPropertyAssignment'], { ...ON_OBJECT, parameter: 'reportMagicProperties' }],
  [1, 'property.notFound', ['UndefinedMagicPropertyFetch', 'UndefinedMagicPropertyAssignment'], { parameter: 'reportMagicProperties' }],
  [2, HIDDEN_METHOD, ['InaccessibleMethod'], ON_OBJECT],
  [0, `${HIDDEN_METHOD} method.visibility`, ['InaccessibleMethod']],
  [3, 'assign.propertyReadOnly assign.readOnlyProperty property.readOnly*', ['InaccessibleProperty'], { message: /is readonly/ }],
  [2, `${HIDDEN_PROPERTY} assign.propertyReadOnly`, ['InaccessibleProperty'], ON_OBJECT],
  [0, `${HIDDEN_PROPERTY} assign.propertyReadOnly`, ['InaccessibleProperty']],
  [0, 'classConstant.private classConstant.protected', ['InaccessibleClassConstant']],
  [0, 'method.staticCall outOfClass.*', ['InvalidStaticInvocation', 'NonStaticSelfCall']],
  [0, 'staticMethod.callToAbstract', ['AbstractMethodCall']],
  [0, 'new.abstract new.interface', ['AbstractInstantiation', 'InterfaceInstantiation']],
  [0, 'new.static', ['UnsafeInstantiation'], { code: /\0new\s+static\b/i }],
  [2, METHOD_CALL, ['InvalidMethodCall', 'NullReference']],
  [7, METHOD_CALL, ['PossiblyInvalidMethodCall', 'PossiblyFalseReference'], UNIONS],
  [8, METHOD_CALL, ['PossiblyNullReference'], NULLS],
  [9, METHOD_CALL, ['MixedMethodCall'], { message: /^Cannot be sure to call/, ...MIXED }],
  [2, PROPERTY_USE, ['InvalidPropertyFetch', 'InvalidPropertyAssignment', 'NullPropertyFetch', 'NullPropertyAssignment']],
  [7, `${PROPERTY_USE} property.notFound`, ['PossiblyInvalidPropertyFetch', 'PossiblyInvalidPropertyAssignment'], UNIONS],
  [8, PROPERTY_USE, ['PossiblyNullPropertyFetch', 'PossiblyNullPropertyAssignment'], NULLS],
  [9, PROPERTY_USE, ['MixedPropertyFetch', 'MixedPropertyAssignment'], MIXED],

  // Calls
  [0, FORMAT, ['TooFewArguments', 'TooManyArguments'], { message: /^The format/ }],
  [2, COUNT, ['TooFewArguments'], CALL_ON_OBJECT],
  [2, COUNT, ['TooManyArguments'], ON_OBJECT],
  [2, COUNT, ['TooFewArguments', 'TooManyArguments'], { message: /^the c\w+ /i }],
  [0, COUNT, ['TooFewArguments']],
  [1, COUNT, ['TooManyArguments']],
  [0, 'argument.unknown argument.duplicate argument.positionalAfterNamed', ['InvalidNamedArgument']],
  [5, 'argument.named', ['NamedArgumentNotAllowed']],
  [5, 'argument.byRef', ['InvalidPassByReference']],
  [8, ARGUMENT, ['InvalidArgument'], { ...NULL_INSIDE, ...NULLS }],
  [7, ARGUMENT, ['InvalidArgument', 'InvalidScalarArgument'], { ...PARTLY_RIGHT_INSIDE, ...UNIONS }],
  [2, '*.nonString', ['InvalidArgument'], { message: /^Argument \d+ of (?:echo|print) / }],
  [3, `${ARGUMENT} offsetAccess.notFound`, ['InvalidArgument', 'InvalidScalarArgument'], ELEMENT],
  [5, ARGUMENT, ['InvalidArgument', 'InvalidScalarArgument', 'NullArgument'], { parameter: 'checkFunctionArgumentTypes' }],
  [5, ARGUMENT, ['ArgumentTypeCoercion'], { ...PARENT_CLASS, parameter: 'checkFunctionArgumentTypes' }],
  [7, ARGUMENT, ['ArgumentTypeCoercion', 'PossiblyInvalidArgument', 'PossiblyFalseArgument'], UNIONS],
  [8, ARGUMENT, ['PossiblyNullArgument'], NULLS],
  [9, ARGUMENT, ['MixedArgument', 'MixedArgumentTypeCoercion'], MIXED],
  [2, 'callable.nonCallable', ['InvalidFunctionCall', 'NullFunctionCall']],
  [7, 'callable.nonCallable', ['PossiblyInvalidFunctionCall'], UNIONS],
  [8, 'callable.nonCallable', ['PossiblyNullFunctionCall'], NULLS],
  [9, 'callable.nonCallable', ['MixedFunctionCall'], MIXED],
  [2, '*.void', ['AssignmentToVoid']],
  [5, 'arrayValues.list', ['RedundantFunctionCall'], { message: /array_values/ }],
  [5, 'arrayValues.list', ['RedundantFunctionCallGivenDocblockType'], { message: /array_values/, parameter: 'treatPhpDocTypesAsCertain' }],

  // Results, and the values of properties and references
  [0, 'return.missing return.never', ['InvalidReturnType'], { message: /not every path|returns nothing|reach its end/ }],
  [8, RETURN, ['InvalidReturnStatement'], { ...NULL_INSIDE, ...NULLS }],
  [7, RETURN, ['InvalidReturnStatement'], { ...PARTLY_RIGHT_INSIDE, ...UNIONS }],
  [7, RETURN, ['InvalidReturnStatement'], { ...PARTLY_RIGHT, ...UNIONS }],
  [3, `${RETURN} return.empty return.void return.never`, ['InvalidReturnStatement', 'InvalidReturnType', 'InvalidToString']],
  [3, `${RETURN} return.empty`, ['NullableReturnStatement', 'InvalidNullableReturnType'], { message: /returns null$/ }],
  [3, RETURN, ['FalsableReturnStatement'], { message: /returns false$/ }],
  [3, RETURN, ['LessSpecificReturnStatement'], PARENT_CLASS],
  [7, RETURN, ['LessSpecificReturnStatement', 'MoreSpecificReturnType', 'FalsableReturnStatement', 'InvalidFalsableReturnType'], UNIONS],
  [8, `${RETURN} return.empty`, ['NullableReturnStatement', 'InvalidNullableReturnType'], NULLS],
  [9, RETURN, ['MixedReturnStatement', 'MixedReturnTypeCoercion'], MIXED],
  [8, PROPERTY_VALUE, ['InvalidPropertyAssignmentValue'], { ...NULL_INSIDE, ...NULLS }],
  [7, PROPERTY_VALUE, ['InvalidPropertyAssignmentValue'], { ...PARTLY_RIGHT_INSIDE, ...UNIONS }],
  [3, PROPERTY_VALUE, ['InvalidPropertyAssignmentValue']],
  [3, PROPERTY_VALUE, ['PropertyTypeCoercion'], PARENT_CLASS],
  [7, PROPERTY_VALUE, ['PropertyTypeCoercion', 'PossiblyInvalidPropertyAssignmentValue', 'PossiblyFalsePropertyAssignmentValue'], UNIONS],
  [8, PROPERTY_VALUE, ['PossiblyNullPropertyAssignmentValue'], NULLS],
  [9, PROPERTY_VALUE, ['MixedPropertyTypeCoercion'], MIXED],
  [3, 'parameterByRef.type paramOut.type', ['ReferenceConstraintViolation']],

  // Arrays, loops and operators
  [4, CONDITION, ['InvalidArrayOffset'], { message: / has no key /, parameter: 'treatPhpDocTypesAsCertain' }],
  [3, OFFSET, ['InvalidArrayOffset', 'EmptyArrayAccess']],
  [7, OFFSET, ['PossiblyInvalidArrayOffset', 'PossiblyUndefinedArrayOffset'], UNIONS],
  [OFF, OFFSET, ['PossiblyUndefinedIntArrayOffset', 'PossiblyUndefinedStringArrayOffset'], { parameter: 'reportPossiblyNonexistentGeneralArrayOffset' }],
  [9, OFFSET, ['MixedArrayOffset'], MIXED],
  [3, NO_OFFSETS, ['InvalidArrayAccess', 'InvalidArrayAssignment', 'NullArrayAccess']],
  [7, NO_OFFSETS, ['PossiblyInvalidArrayAccess', 'PossiblyInvalidArrayAssignment'], UNIONS],
  [8, NO_OFFSETS, ['PossiblyNullArrayAccess'], NULLS],
  [9, NO_OFFSETS, ['MixedArrayAccess', 'MixedArrayAssignment'], MIXED],
  [0, 'array.duplicateKey', ['DuplicateArrayKey']],
  [3, ITERATION, ['InvalidIterator', 'NullIterator', 'RawObjectIteration']],
  [7, ITERATION, ['PossiblyInvalidIterator', 'PossiblyFalseIterator', 'PossibleRawObjectIteration'], UNIONS],
  [8, ITERATION, ['PossiblyNullIterator'], NULLS],
  [2, OPERAND, ['InvalidOperand']],
  [7, OPERAND, ['PossiblyInvalidOperand'], UNIONS],
  [9, OPERAND, ['MixedOperand'], MIXED],
  [2, CAST, ['InvalidCast']],
  [7, CAST, ['PossiblyInvalidCast'], UNIONS],
  [3, 'clone.nonObject', ['InvalidClone']],
  [7, 'clone.nonObject', ['PossiblyInvalidClone'], UNIONS],
  [9, 'clone.nonObject', ['MixedClone'], MIXED],
  [3, 'throw.notThrowable', ['InvalidThrow']],
  [0, 'catch.notThrowable', ['InvalidCatch']],
  [0, '*.outOfLoop', ['ContinueOutsideLoop']],

  // Conditions
  [4, CONDITION, ['RedundantCondition', 'TypeDoesNotContainType', 'TypeDoesNotContainNull']],
  [4, CONDITION, ['RedundantConditionGivenDocblockType', 'DocblockTypeContradiction'], { parameter: 'treatPhpDocTypesAsCertain' }],
  [4, 'match.unhandled', ['UnhandledMatchCondition']],

  // Declarations
  [0, 'phpstan.parse', ['ParseError', 'InternalError', 'ReservedWord']],
  [0, 'phpstan.type', ['TypeAssertionFailed']],
  [0, '*.nameInUse *.duplicate *.duplicateConstant *.duplicateMethod *.duplicateProperty', ['DuplicateConstant', 'DuplicateMethod', 'DuplicateParam', 'DuplicateProperty']],
  [0, 'enum.*', ['DuplicateEnumCase', 'DuplicateEnumCaseValue', 'InvalidEnumBackingType', 'InvalidEnumCaseValue', 'InvalidEnumMethod', 'NoEnumProperties']],
  [0, 'attribute.*', ['InvalidAttribute']],
  [0, 'class.extendsFinal class.extendsFinalByPhpDoc class.extendsInterface class.extendsTrait class.extendsEnum', ['InvalidExtendClass']],
  [0, 'class.disallowedSubtype', ['InheritorViolation']],
  [2, 'class.missingExtends class.missingImplements', ['ExtensionRequirementViolation', 'ImplementationRequirementViolation']],
  [0, 'method.abstract', ['UnimplementedAbstractMethod', 'UnimplementedInterfaceMethod', 'InvalidInterfaceImplementation', 'InvalidTraversableImplementation']],
  [0, `method.childParameterType method.childReturnType method.parentMethodFinal method.parentMethodFinalByPhpDoc method.static
    method.nonStatic parameter.missing parameter.notOptional parameter.byRef parameter.notByRef parameter.variadic parameter.notVariadic`, ['MethodSignatureMismatch', 'TraitMethodSignatureMismatch', 'ConstructorSignatureMismatch']],
  [0, 'method.tentativeReturnType', ['MethodSignatureMustProvideReturnType']],
  [0, 'constructor.returnType', ['MethodSignatureMustOmitReturnType']],
  [0, 'method.visibility', ['OverriddenMethodAccess']],
  [0, 'method.override', ['InvalidOverride']],
  [OFF, 'method.missingOverride', ['MissingOverrideAttribute'], { parameter: 'checkMissingOverrideMethodAttribute' }],
  [0, 'method.finalPrivate', ['PrivateFinalMethod']],
  [OFF, '', ['ImplementedParamTypeMismatch', 'ImplementedReturnTypeMismatch'], { message: /^@method / }],
  [3, 'method.childParameterType method.childReturnType', ['ImplementedParamTypeMismatch', 'ImplementedReturnTypeMismatch']],
  [OFF, 'method.childParameterType method.childReturnType', ['MoreSpecificImplementedParamType', 'LessSpecificImplementedReturnType'], { parameter: 'reportMaybesInMethodSignatures' }],
  [0, 'property.visibility property.static property.nonStatic property.readOnly property.readWrite', ['OverriddenPropertyAccess']],
  [0, 'property.nativeType property.extraNativeType property.missingNativeType', ['NonInvariantPropertyType']],
  [OFF, 'property.phpDocType', ['NonInvariantDocblockPropertyType'], { parameter: 'reportMaybesInPropertyPhpDocTypes' }],
  [OFF, 'property.uninitialized', ['PropertyNotSetInConstructor', 'MissingConstructor', 'UninitializedProperty'], { parameter: 'checkUninitializedProperties' }],
  [0, 'classConstant.final classConstant.inTrait', ['OverriddenFinalConstant', 'OverriddenInterfaceConstant', 'ConstantDeclarationInTrait']],
  [2, 'classConstant.phpDocType classConstant.value classConstant.type classConstant.nativeType', ['InvalidConstantAssignmentValue', 'InvalidClassConstantType']],
  [3, 'classConstant.type', ['LessSpecificClassConstantType']],
  [2, 'parameter.defaultValue', ['InvalidParamDefault']],
  [OFF, '*.deprecated *.deprecatedClass *.deprecatedInterface *.deprecatedTrait *.extendsDeprecatedClass *.implementsDeprecatedInterface', ['DeprecatedClass', 'DeprecatedConstant', 'DeprecatedFunction', 'DeprecatedInterface', 'DeprecatedMethod', 'DeprecatedProperty', 'DeprecatedTrait'], { parameter: 'deprecationRulesInstalled' }],

  // Docblocks
  [2, 'phpDoc.parseError *.unresolvableType generics.*', ['InvalidDocblock', 'MissingDocblockType', 'UnresolvableConstant']],
  [2, 'parameter.notFound', ['InvalidDocblockParamName']],
  [2, 'varTag.misplaced', ['PossiblyInvalidDocblockTag']],
  [2, '*.phpDocType', ['MismatchingDocblockParamType', 'MismatchingDocblockPropertyType', 'MismatchingDocblockReturnType'], { message: /^The docblock/ }],
  [2, 'generics.*', ['InvalidTemplateParam', 'TooManyTemplateParams']],
  [2, 'impure.* possiblyImpure.* pureFunction.* pureMethod.*', ['ImpureByReferenceAssignment', 'ImpureFunctionCall', 'ImpureMethodCall', 'ImpurePropertyAssignment', 'ImpureStaticProperty', 'ImpureStaticVariable'], { message: /^Code that is pure/ }],
  [0, 'property.readOnlyNoNativeType', ['MissingPropertyType'], { message: /readonly/ }],
  [6, 'missingType.parameter', ['MissingParamType'], MISSING_TYPES],
  [6, 'missingType.return', ['MissingReturnType'], MISSING_TYPES],
  [6, 'missingType.property', ['MissingPropertyType'], MISSING_TYPES],
  [OFF, '', ['MissingGenericArguments'], { message: /^(?:Generator|Iterator|IteratorAggregate) / }],
  [6, 'missingType.iterableValue', ['MissingGenericArguments'], { message: /^Traversable /, parameter: 'checkMissingIterableValueType' }],
  [6, 'missingType.generics generics.lessTypes', ['MissingGenericArguments', 'MissingTemplateParam'], { parameter: 'checkGenericClassInNonGenericObjectType' }],

  // Not PHPStan's, but PHP refuses the code, or the user asked for the check
  [0, '', ['DuplicateFunction'], { message: /in this file/ }],
  [0, '', ['CircularReference', 'AmbiguousConstantInheritance', 'CheckType', 'SatisfiesMismatch', 'UnusedBaselineEntry', 'UnusedPsalmSuppress']],
];
