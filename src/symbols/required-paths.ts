// Works out which paths a file requires, as far as its own text tells.
import type { Expr, PhpFile, Stmt } from '../parser/php/ast.js';

/** The parts of a path, in order: bytes, a constant without its namespace, or null for what cannot be known. */
export type PathTemplate = readonly (string | { readonly constant: string } | null)[];

export interface RequiredPaths {
  readonly required: readonly PathTemplate[];
  /** The file's constants that may be paths. */
  readonly constants: readonly (readonly [name: string, PathTemplate])[];
}

/** The constant that stands for the path of the file itself. */
export const OWN_PATH = '__FILE__';
const UNKNOWN: PathTemplate = [null];
/** Bounds both the depth of an expression and the length of its result. */
const MAX_PARTS = 64;
/** The methods of Composer's class loader whose second argument is a folder of classes. */
const LOADER_METHODS = /^(?:add|addPsr4|set|setPsr4)$/i;
const MENTIONS = [
  /\b(?:require|include)(?:_once)?(?:\s*[('"$/]|\s+[\w\\]+\s*[.(;?<>=:])/i,
  /Psr4\(|\bdefine\s*\(|\bconst\s+\w+\s*=[^;]{0,100}__(?:DIR|FILE)__/i,
];

/** A quick test, which spares most files a parse or a walk. */
export function mayNamePaths(bytes: string): boolean {
  return MENTIONS.some((pattern) => pattern.test(bytes));
}

export function requiredPathsOf(file: PhpFile): RequiredPaths {
  const variables = new Map<string, PathTemplate>();
  const required: PathTemplate[] = [];
  const valueOf = (expr: Expr): PathTemplate => evaluate(expr, variables, 0);
  for (const node of nodesOf(file.statements)) {
    if (node.kind === 'include') required.push(...armsOf(node.value).map(valueOf));
    else if (node.kind === 'assign' && node.target.kind === 'variable')
      variables.set(node.target.name, valueOf(node.value));
    else if (node.kind === 'foreach' && node.value.kind === 'variable')
      variables.set(node.value.name, valueOf(node.subject));
    else if (node.kind === 'method-call' && node.name.kind === 'identifier' && LOADER_METHODS.test(node.name.name))
      required.push(
        ...elementsOf(node.args[1]?.value)
          .map(valueOf)
          .filter(namesConstant)
          .map((folder) => [...folder, '/', null]),
      );
  }
  const constants = file.constants.map(({ name, value }) => [shortName(name.name), valueOf(value)] as const);
  return {
    required: required.filter(([first]) => first !== null),
    constants: constants.filter(
      ([, value]) => namesConstant(value) || value.some((part) => typeof part === 'string' && part.includes('/')),
    ),
  };
}

/** What follows the file's own path in an expression: `/../a.php` for `__DIR__ . '/a.php'`. */
export function pathFromFile(expr: Expr): string | undefined {
  const [first, ...others] = evaluate(expr, new Map(), 0);
  const isOwn = typeof first === 'object' && first?.constant === OWN_PATH;
  return isOwn && others.every((part) => typeof part === 'string') ? others.join('') : undefined;
}

function armsOf(expr: Expr): Expr[] {
  return expr.kind === 'ternary' ? [expr.then ?? expr.test, expr.else] : [expr];
}

function evaluate(expr: Expr, variables: ReadonlyMap<string, PathTemplate>, depth: number): PathTemplate {
  if (depth > MAX_PARTS) return UNKNOWN;
  const concatenate = (parts: readonly Expr[]): PathTemplate => {
    const joined = parts.flatMap((part) => evaluate(part, variables, depth + 1));
    return joined.length > MAX_PARTS ? UNKNOWN : joined;
  };
  switch (expr.kind) {
    case 'string':
      return [expr.value];
    case 'interpolation':
      return concatenate(expr.parts);
    case 'binary':
      return expr.operator === '.' ? concatenate([expr.left, expr.right]) : UNKNOWN;
    case 'variable':
      return variables.get(expr.name) ?? UNKNOWN;
    case 'magic-constant':
      return expr.name === '__DIR__' ? [{ constant: OWN_PATH }, '/..'] : [{ constant: expr.name }];
    case 'constant':
      return shortName(expr.name.name) === 'DIRECTORY_SEPARATOR' ? ['/'] : [{ constant: shortName(expr.name.name) }];
    case 'call': {
      const name = expr.callee.kind === 'name' ? shortName(expr.callee.name).toLowerCase() : '';
      const [path, levels] = expr.args.map(({ value }) => value);
      if (!path || !['dirname', 'realpath', 'glob'].includes(name)) return UNKNOWN;
      const steps = name !== 'dirname' ? 0 : levels?.kind === 'int' ? Math.min(levels.value, MAX_PARTS) : 1;
      return [...concatenate([path]), '/..'.repeat(steps)];
    }
    default:
      return UNKNOWN;
  }
}

/** Outer nodes first, in the order of the source. It does not recurse, since it runs outside any guard. */
function* nodesOf(statements: readonly Stmt[]): Generator<Expr | Stmt> {
  const pending: unknown[] = [statements];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    if ('kind' in node) yield node as Expr | Stmt;
    for (const child of Object.values(node).reverse()) pending.push(child);
  }
}

function elementsOf(expr: Expr | undefined): Expr[] {
  return expr?.kind === 'array' ? expr.items.flatMap((item) => item?.value ?? []) : [expr ?? []].flat();
}

function namesConstant(template: PathTemplate): boolean {
  return template.some((part) => typeof part === 'object' && part !== null);
}

function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}
