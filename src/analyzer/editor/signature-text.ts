// Prints a signature as a declaration would have it, with docblock types in place of the native ones.
import type { Parameter, Signature } from '../../types/model.js';
import { printType } from '../../types/print.js';

export function signatureText(name: string, { templates, params, returns }: Signature): string {
  // Only declared templates are printed. The others stand for parameters in conditional types.
  const written = templates
    .filter((decl) => decl.kind === 'declared')
    .map((decl) => (decl.bound.kind === 'mixed' ? decl.name : `${decl.name} of ${printType(decl.bound)}`));
  return `${name}${written.length > 0 ? `<${written.join(', ')}>` : ''}(${params.map(parameterText).join(', ')}): ${printType(returns)}`;
}

function parameterText({ type, name, byRef, variadic, optional }: Parameter): string {
  const variable = `${byRef ? '&' : ''}${variadic ? '...' : ''}${name && `$${name}`}`;
  return `${printType(type)}${variable && ` ${variable}`}${optional && !variadic ? ' = ...' : ''}`;
}
