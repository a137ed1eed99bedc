// The options that change what the analyzer infers or checks, named as in psalm.xml.

export interface Settings {
  readonly strictBinaryOperands: boolean;
  readonly ensureOverrideAttribute: boolean;
  readonly ignoreInternalFunctionFalseReturn: boolean;
  readonly ignoreInternalFunctionNullReturn: boolean;
  readonly memoizeMethodCallResults: boolean;
  readonly rememberPropertyAssignmentsAfterCall: boolean;
  readonly ensureArrayIntOffsetsExist: boolean;
  readonly ensureArrayStringOffsetsExist: boolean;
  readonly sealAllMethods: boolean;
  readonly sealAllProperties: boolean;
  /** The types of global variables in docblock syntax, by their names without `$`. */
  readonly globals?: Readonly<Record<string, string>>;
  /** The file counts as declaring `strict_types=1`. */
  readonly forcesStrictTypes?: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  strictBinaryOperands: false,
  ensureOverrideAttribute: false,
  ignoreInternalFunctionFalseReturn: false,
  ignoreInternalFunctionNullReturn: false,
  memoizeMethodCallResults: false,
  rememberPropertyAssignmentsAfterCall: true,
  ensureArrayIntOffsetsExist: false,
  ensureArrayStringOffsetsExist: false,
  sealAllMethods: true,
  sealAllProperties: true,
};
