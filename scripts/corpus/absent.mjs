// Tells which issues are about a class of a package that is not installed, such as one that a library only suggests.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MISSING_CLASS = /^(?:Undefined(?:\w*Class|Interface|Trait)|MissingDependency)$/;
const MAPS = ['psr4', 'namespaces', 'classmap'];

/** The namespaces that Composer's maps serve, each with its last backslash. */
function servedNamespaces(folder) {
  return MAPS.map((name) => join(folder, `vendor/composer/autoload_${name}.php`))
    .filter((path) => existsSync(path))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/^ +'(.+\\\\)\w*' =>/gm)])
    .map(([, namespace]) => namespace.replaceAll('\\\\', '\\'));
}

/** A missing class in a served namespace, or in none, still counts: it may be a misspelling, or our own fault. */
export function withoutAbsentPackages(issues, folder) {
  const served = servedNamespaces(folder);
  return issues.filter(({ type, message }) => {
    const missing = MISSING_CLASS.test(type) && message.match(/\w+(?:\\\w+)+/g)?.at(-1);
    return !missing || served.some((namespace) => missing.startsWith(namespace));
  });
}
