// Checks the members of a class against their modifiers and the kind of class.
import type { ClassConstantDecl, ClassDecl, MethodDecl, Param, PropertyDecl, PropertyHook } from '../ast.js';
import type { Header } from '../header.js';
import type { Parser } from '../parser.js';
import { checkConstantExpression } from './constant-expressions.js';
import { needs } from './features.js';
import { checkMagicMethod } from './magic-methods.js';
import { checkModifiers } from './modifiers.js';
import { membersOf } from './types.js';

type Property = Pick<PropertyDecl, 'name' | 'type' | 'visibility' | 'setVisibility' | 'hooks'>;
type Modifiers = Pick<Header, 'isStatic' | 'isAbstract' | 'isFinal' | 'isReadonly'>;

const NARROWNESS = { public: 0, protected: 1, private: 2 };

export function checkMethod(parser: Parser, header: Header, owner: ClassDecl, method: MethodDecl): void {
  const { name, params } = method;
  checkModifiers(parser, header, 'A method', name);
  const fault = methodFault(owner, method);
  if (fault) parser.reject(name, fault);
  else if (method.isAbstract && method.visibility === 'private') needs(parser, 'privateAbstract', name);
  if (name.name.startsWith('__')) checkMagicMethod(parser, method);
  for (const param of params) if (param.promotion) checkPromotion(parser, owner, method, param, param.promotion);
}

/** The analyzer reports a missing body, and an abstract method in a class that is not abstract. */
function methodFault({ flavor }: ClassDecl, { visibility, isAbstract, isFinal, body }: MethodDecl): string | undefined {
  if (flavor === 'interface') {
    if (visibility !== 'public' || isAbstract || isFinal)
      return 'A method of an interface must be public, and neither abstract nor final';
    return body && 'A method of an interface cannot have a body';
  }
  if (!isAbstract) return undefined;
  if (visibility === 'private' && flavor !== 'trait') return 'An abstract method can be private only in a trait';
  return body && 'An abstract method cannot have a body';
}

function checkPromotion(
  parser: Parser,
  owner: ClassDecl,
  method: MethodDecl,
  { name, type, variadic }: Param,
  promotion: NonNullable<Param['promotion']>,
): void {
  const isReadonly = promotion.readonly || owner.isReadonly;
  const modifiers = { isStatic: false, isAbstract: false, isFinal: false, isReadonly };
  let fault = propertyFault(owner, modifiers, { name, type, ...promotion });
  if (!method.body) fault = 'An abstract constructor cannot promote a parameter';
  else if (variadic) fault = 'A variadic parameter cannot be promoted';
  else if (isReadonly && !type) fault = 'A readonly property needs a native type';
  if (fault) parser.reject(name, fault);
}

export function checkClassConstant(parser: Parser, header: Header, owner: ClassDecl, decl: ClassConstantDecl): void {
  const { name, type, visibility } = decl;
  checkModifiers(parser, header, 'A constant', decl);
  checkConstantExpression(parser, decl.value, 'member');
  if (type) needs(parser, 'typedConstant', type);
  if (visibility === 'private' && decl.isFinal) parser.reject(name, 'A private constant cannot be final');
  if (visibility !== 'public' && owner.flavor === 'interface')
    parser.reject(name, 'A constant of an interface must be public');
}

export function checkProperty(parser: Parser, header: Header, owner: ClassDecl, decl: PropertyDecl): void {
  checkModifiers(parser, header, 'A property', decl.name);
  checkConstantExpression(parser, decl.default, 'member');
  if (decl.isStatic && decl.setVisibility) needs(parser, 'staticSetVisibility', decl.name);
  if (owner.flavor === 'interface') {
    const fault = needs(parser, 'interfaceProperty', decl) && interfacePropertyFault(header, decl);
    if (fault) parser.reject(decl, fault);
    return;
  }
  const fault = propertyFault(owner, header, decl);
  if (fault) parser.reject(decl.name, fault);
}

function interfacePropertyFault(modifiers: Modifiers, { hooks, visibility }: Property): string | undefined {
  if (hooks.length === 0 || hooks.some(({ body }) => body))
    return 'A property of an interface must list its hooks, as in { get; }';
  const { isStatic, isAbstract, isFinal, isReadonly } = modifiers;
  const isPlain = visibility === 'public' && !isStatic && !isAbstract && !isFinal && !isReadonly;
  return isPlain ? undefined : 'A property of an interface must be public, with no other modifier';
}

function propertyFault(owner: ClassDecl, modifiers: Modifiers, property: Property): string | undefined {
  const { type, visibility, setVisibility, hooks } = property;
  const { isStatic, isAbstract, isFinal } = modifiers;
  const isReadonly = modifiers.isReadonly || owner.isReadonly;
  if (type && membersOf(type).some((member) => member.kind === 'keyword' && member.name === 'callable'))
    return 'A property cannot have the type callable';
  if (isStatic && isReadonly) return 'A static property cannot be readonly';
  if (visibility === 'private' && (isFinal || isAbstract)) return 'A private property cannot be final or abstract';
  if (setVisibility && !type) return 'A property with a visibility for writing needs a native type';
  if (setVisibility && NARROWNESS[setVisibility] < NARROWNESS[visibility])
    return 'A property cannot be more visible for writing than for reading';
  if (hooks.length > 0 && (isStatic || isReadonly)) return 'A static or readonly property cannot have hooks';
  if (hooks.some(({ params: [value] }) => value && !value.type !== !type))
    return 'The parameter of a set hook must have a type exactly if its property has one';
  if (isAbstract && !owner.isAbstract && owner.flavor !== 'trait')
    return 'An abstract property needs an abstract class';
  if (isAbstract === hooks.some(({ body }) => !body)) return undefined;
  return isAbstract ? 'An abstract property needs a hook without a body' : 'Only an abstract hook may lack a body';
}

/** `property` and `header` hold the modifiers of the property and of the hook. */
export function checkHook(
  parser: Parser,
  property: Header,
  header: Header,
  hook: PropertyHook,
  hasParentheses: boolean,
): void {
  const { name, params, body } = hook;
  checkModifiers(parser, header, 'A hook', name);
  if (header.isFinal && (!body || property.visibility === 'private'))
    parser.reject(name, 'An abstract hook, or one of a private property, cannot be final');
  if (!hasParentheses) return;
  if (name.name.toLowerCase() === 'get') parser.reject(name, 'A get hook cannot have a list of parameters');
  else if (params.length !== 1 || params.some((param) => param.byRef || param.variadic || param.default))
    parser.reject(name, 'A set hook takes one required parameter, by value');
}
