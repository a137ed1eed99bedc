// Expands the short forms that the stubs in stubs/pecl may use, into declarations and tags that PHP and Canticle read.

const RESOURCE_TYPE = String.raw`(?:\w+\|)*resource(?:\|\w+)*`;
const TYPED_VARIABLE = new RegExp(String.raw`\b(${RESOURCE_TYPE}) (\$\w+)`, 'g');
const TYPED_RESULT = new RegExp(`: (${RESOURCE_TYPE})$`);

/** Returns `[declaration, tags]` pairs. `const A, B` declares integers of unknown value, and `resource` is a type. */
export function expandShorthand(line, tags) {
  const names = /^const ([\w, ]+)$/.exec(line)?.[1].split(', ');
  if (names) return names.map((name) => [`const ${name} = UNKNOWN`, ['@var int']]);
  const added = [];
  const declaration = line
    .replace(TYPED_VARIABLE, (_, type, name) => {
      added.push(line.includes('(') ? `@param ${type} ${name}` : `@var ${type}`);
      return name;
    })
    .replace(TYPED_RESULT, (_, type) => {
      added.push(`@return ${type}`);
      return '';
    });
  return [[declaration, [...tags, ...added]]];
}
