// Writes the signatures of functions, methods and closures. Every type that PHP cannot state gets a tag.
import { braces, docblock, php } from './code.mjs';
import { VOID, isPlain, native, spell } from './types.mjs';

const needsTag = (type) => type !== VOID && !isPlain(type);

export const templateTag = ({ of }) =>
  `@template ${of.name}${of.parents.map((bound) => ` of ${spell(bound)}`).join('')}`;

export const parameterTags = (parameters) =>
  parameters.filter(({ type }) => needsTag(type)).map(({ type, code }) => `@param ${spell(type)} ${code}`);

export const parameterList = (parameters) =>
  parameters
    .map(({ type, code, prefix = '', isReference }) => {
      return `${prefix}${native(type)} ${isReference ? '&' : ''}${code}`;
    })
    .join(', ');

export function signatureTags({ templates = [], parameters = [], result = VOID, tags = [] }) {
  const returns = needsTag(result) ? [`@return ${spell(result)}`] : [];
  return [...templates.map(templateTag), ...parameterTags(parameters), ...returns, ...tags];
}

/** `head` is all before the parameters, such as `public function get`. */
export function routine(head, signature, statements, ...fixed) {
  const { parameters = [], result = VOID } = signature;
  const line = `${head}(${parameterList(parameters)}): ${native(result)}`;
  return php`${docblock(signatureTags(signature))}${line} ${braces(statements, ...fixed)}`;
}

/** Declares a function under a new name, and gives the name. */
export function declareFunction(draft, stem, signature, statements, ...fixed) {
  const name = draft.name(stem);
  return draft.declare(name, routine(`function ${name}`, signature, statements, ...fixed));
}
