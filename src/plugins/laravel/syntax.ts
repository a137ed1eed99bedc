// Reads the syntax that Laravel's conventions are written in.
import type { ClassInfo, MethodInfo } from '../api/project.js';
import type { Argument, Syntax } from '../api/syntax.js';

/** The argument for a parameter, by its position or its name. */
export function argumentOf(args: readonly Argument[], position: number, name?: string): Syntax | undefined {
  const found = args.find((arg, index) => (arg.name === undefined ? index === position : arg.name === name));
  return found?.spread ? undefined : found?.value;
}

export function stringOf(node: Syntax | undefined): string | undefined {
  const value = node?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The nodes and all inside them, outermost first. */
export function descendants(nodes: readonly Syntax[], found: Syntax[] = []): Syntax[] {
  for (const node of nodes) {
    found.push(node);
    descendants(node.children, found);
  }
  return found;
}

/** What the `return` statements of a body give, without those of the closures and classes in it. */
export function resultsOf(body: readonly Syntax[]): Syntax[] {
  return body.flatMap((node) => {
    if (node.kind === 'return') return node.result ?? [];
    return ['closure', 'class', 'function'].includes(node.kind) ? [] : resultsOf(node.children);
  });
}

/** The expression that a method returns, if it has only one. */
export function onlyResultOf(method: MethodInfo | undefined): Syntax | undefined {
  const [only, second] = resultsOf(method?.body() ?? []);
  return second ? undefined : only;
}

/** The entries of an array literal whose keys are constant strings. */
export function entriesOf(node: Syntax | undefined): Map<string, Syntax> {
  const items = node?.kind === 'array' ? node.items : [];
  return new Map(
    items.flatMap(({ key, value }) => {
      const name = stringOf(key);
      return name === undefined ? [] : [[name, value] as const];
    }),
  );
}

export function isThis(node: Syntax): boolean {
  return node.kind === 'variable' && node.name === 'this';
}

/** The arguments of an attribute on the class or its nearest parent that has it. */
export function attributeOf(info: ClassInfo | undefined, name: string): readonly Argument[] | undefined {
  return info && (info.attributes().find((each) => each.name === name)?.args ?? attributeOf(info.parent, name));
}

export function isFramework({ name }: ClassInfo): boolean {
  return name.startsWith('Illuminate\\');
}

export function isOwnProperty(node: Syntax, name: string): boolean {
  return node.kind === 'property' && isThis(node.target) && node.name === name;
}
