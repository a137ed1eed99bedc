// The spellings by which Laravel derives one name from another.

export function snake(name: string): string {
  return name.replace(/(.)(?=[A-Z])/g, '$1_').toLowerCase();
}

export function studly(name: string): string {
  return name.replace(/(?:^|[-_\s]+)(.?)/g, (_, letter: string) => letter.toUpperCase());
}

export function camel(name: string): string {
  return studly(name).replace(/^./, (letter) => letter.toLowerCase());
}

export function shortName(className: string): string {
  return className.slice(className.lastIndexOf('\\') + 1);
}

/** A string as a literal type. */
export function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
