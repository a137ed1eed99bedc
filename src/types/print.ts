// Prints types in Psalm's syntax.
import { isEmptyArray, isSealed } from './arrays.js';
import type {
  ArrayType,
  CallableType,
  ClassStringType,
  ClassType,
  ComputedType,
  Field,
  IntType,
  Key,
  Parameter,
  StringType,
  TemplateType,
  Type,
} from './model.js';
import { StringTrait } from './scalars.js';
import { concrete } from './traverse.js';

export interface PrintStyle {
  /** Also show what the short form hides: each template's owner, and `static`. */
  readonly verbose?: boolean;
}

export function printType(type: Type, style: PrintStyle = {}): string {
  const print = (part: Type): string => printType(part, style);
  switch (type.kind) {
    case 'mixed':
      return type.truthy ? 'non-empty-mixed' : 'mixed';
    case 'never':
    case 'void':
    case 'null':
      return type.kind;
    case 'bool':
      return String(type.value ?? 'bool');
    case 'int':
      return printInt(type);
    case 'float':
      return type.value === undefined ? 'float' : `float(${type.value})`;
    case 'string':
      return printString(type);
    case 'class-string':
      return printClassString(type, print);
    case 'coarse':
      return type.name;
    case 'resource':
      return type.closed ? 'closed-resource' : 'resource';
    case 'array':
      return printArray(type, print);
    case 'iterable':
      return `iterable<${print(type.key)}, ${print(type.value)}>`;
    case 'object':
      return type.fields.size > 0 ? `object{${printFields(type.fields, print).join(', ')}}` : 'object';
    case 'class':
      return printClass(type, print);
    case 'enum-case':
      return `${type.name}::${type.case}`;
    case 'callable':
      return printCallable(type, print);
    case 'intersection':
      return type.parts.map((part) => operand(part, print)).join('&');
    case 'template':
      return printTemplate(type, print, style);
    case 'computed':
      return printComputed(type, print) + (type.narrowed ? `&${operand(type.narrowed, print)}` : '');
    case 'alias':
      return type.args.length > 0 ? `${type.name}<${type.args.map(print).join(', ')}>` : type.name;
    case 'union': {
      const members = new Set(
        type.members.map((member) => (member.kind === 'callable' ? operand(member, print) : print(member))),
      );
      return [...members].sort(inPrintOrder).join('|');
    }
  }
}

/** Prints two types for a message, in a style that tells them apart. */
export function printPair(first: Type, second: Type): [string, string] {
  const style = { verbose: printType(first) === printType(second) };
  return [printType(first, style), printType(second, style)];
}

/** Drops the path from an anonymous class's internal name, so that reports are the same on every machine. */
export function displayName(className: string): string {
  return className.startsWith('class@anonymous') ? 'class@anonymous' : className;
}

type Print = (type: Type) => string;

function inPrintOrder(a: string, b: string): number {
  const difference = Number(a) - Number(b);
  if (!Number.isNaN(difference)) return difference;
  return a < b ? -1 : 1;
}

/** Parenthesizes a union or a signature, which a neighbouring operator would otherwise make ambiguous. */
function operand(type: Type, print: Print): string {
  return type.kind === 'union' || (type.kind === 'callable' && type.signature) ? `(${print(type)})` : print(type);
}

function printInt({ min, max, fromSource }: IntType): string {
  if (min === max) return String(min);
  if (min === -Infinity && max === Infinity) return fromSource ? 'literal-int' : 'int';
  return `int<${min === -Infinity ? 'min' : min}, ${max === Infinity ? 'max' : max}>`;
}

function quote(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`;
}

function printString({ value, traits }: StringType): string {
  if (value !== undefined) return quote(value);
  if (traits & StringTrait.Callable) return 'callable-string';
  if (traits & StringTrait.Numeric) return 'numeric-string';
  const refinement = traits & StringTrait.Literal ? 'literal-' : printCase(traits);
  if (traits & StringTrait.NonFalsy && !refinement) return 'non-falsy-string';
  return `${traits & StringTrait.NonEmpty ? 'non-empty-' : ''}${refinement}string`;
}

function printCase(traits: number): string {
  if (traits & StringTrait.Lowercase) return 'lowercase-';
  return traits & StringTrait.Uppercase ? 'uppercase-' : '';
}

function printClassString({ of, exact, flavor }: ClassStringType, print: Print): string {
  if (exact && of.kind === 'class') return `${displayName(of.name)}::class`;
  const target = print(of);
  return target === 'object' ? `${flavor}-string` : `${flavor}-string<${target}>`;
}

function printFields(fields: ReadonlyMap<Key, Field>, print: Print): string[] {
  return Array.from(fields, ([key, field]) => {
    const name = typeof key === 'number' || /^[A-Za-z_]\w*$/.test(key) ? key : quote(key);
    return `${name}${field.optional ? '?' : ''}: ${print(field.type)}`;
  });
}

function printArray(array: ArrayType, print: Print): string {
  if (isEmptyArray(array)) return 'array<never, never>';
  if (array.keyTemplate)
    return `class-string-map<${array.keyTemplate.name} as ${print(array.keyTemplate.bound)}, ${print(array.value)}>`;
  const name = array.isList ? 'list' : 'array';
  const rest = array.isList ? `<${print(array.value)}>` : `<${print(array.key)}, ${print(array.value)}>`;
  const fields = [...array.fields.values()];
  const prefix = array.nonEmpty && fields.every((field) => field.optional) ? 'non-empty-' : '';
  if (fields.length === 0) return prefix + name + rest;
  const isTuple = array.isList && fields.every((field) => !field.optional);
  const entries = isTuple ? fields.map((field) => print(field.type)) : printFields(array.fields, print);
  if (!isSealed(array)) entries.push(`...${rest}`);
  return `${prefix}${name}{${entries.join(', ')}}`;
}

function printClass(type: ClassType, print: Print): string {
  const args = type.args.map((arg, index) => {
    const variance = type.variances?.[index];
    const wideningLimit = type.wideningLimits?.[index];
    if (variance && variance !== 'unspecified') return variance === 'bivariant' ? '*' : `${variance} ${print(arg)}`;
    return wideningLimit?.source === 'declared' && !wideningLimit.fixedBy
      ? `${print(arg)}: ${print(wideningLimit.widest)}`
      : print(arg);
  });
  return `${displayName(type.name)}${args.length > 0 ? `<${args.join(', ')}>` : ''}${type.isStatic ? '&static' : ''}`;
}

function printParameter(param: Parameter, print: Print): string {
  return `${print(param.type)}${param.byRef ? ' &' : ''}${param.variadic ? '...' : ''}${param.optional && !param.variadic ? '=' : ''}`;
}

function printCallable({ isClosure, isPure, signature }: CallableType, print: Print): string {
  const name = `${isPure ? 'pure-' : ''}${isClosure ? 'Closure' : 'callable'}`;
  if (!signature) return name;
  const templates = signature.templates.filter((decl) => decl.kind === 'declared').map((decl) => decl.name);
  const params = signature.params.map((param) => printParameter(param, print)).join(', ');
  // The parameters' names are not shown, so neither is a condition on one.
  const result = signature.params.some((param) => param.subject) ? concrete(signature.returns) : signature.returns;
  const returns = result.kind === 'intersection' ? `(${print(result)})` : operand(result, print);
  return `${name}${templates.length > 0 ? `<${templates.join(', ')}>` : ''}(${params}): ${returns}`;
}

function printTemplate({ decl, narrowed }: TemplateType, print: Print, style: PrintStyle): string {
  const name = style.verbose ? `${decl.name}:${displayName(decl.owner)}` : decl.name;
  return narrowed && narrowed.kind !== 'mixed' ? `${name}&${operand(narrowed, print)}` : name;
}

function printComputed({ operator, operands }: ComputedType, print: Print): string {
  const [first, second, third, fourth] = operands.map(print);
  const name = operands[1]?.kind === 'string' ? operands[1].value : second;
  if (operator === 'conditional') return `(${first} is ${second} ? ${third} : ${fourth})`;
  if (operator === 'named-field') return first ?? '';
  if (operator === 'class-constant') return `${operands[0]?.kind === 'class' ? 'static' : first}::${name}`;
  return operator === 'offset' ? `${first}[${second}]` : `${operator}<${operands.map(print).join(', ')}>`;
}
