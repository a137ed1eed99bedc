// The members that a class's docblock declares with `@method`, `@property` and `@mixin`.
import type { Docblock, MethodTag } from '../../parser/docblock/ast.js';
import { EMPTY_DOCBLOCK } from '../../parser/docblock/parse.js';
import type { NameContext } from '../../parser/php/ast.js';
import type { Parameter, Signature, Type } from '../../types/model.js';
import { MIXED } from '../../types/scalars.js';
import { nullable } from '../../types/union.js';
import type { Method, Purity } from '../callee.js';
import type { ClassSymbol } from '../class-symbol.js';
import { Dependencies } from '../dependencies.js';
import { declareTemplates, type DocScope, resolveType } from '../resolve/docblock-type.js';
import { declarationsOf } from './stubs.js';

export interface MagicProperty {
  readonly owner: ClassSymbol;
  readonly type: Type;
}

export class MagicMethod implements Method {
  readonly name: string;
  readonly displayName: string;
  readonly isStatic: boolean;
  readonly doc = EMPTY_DOCBLOCK;
  readonly visibility = 'public';
  readonly isAbstract = false;
  readonly isBuiltin = false;
  readonly takesAnyArguments = false;
  readonly returnsFromDocblock = true;
  readonly thisOut = undefined;
  readonly ifThisIs = undefined;
  private readonly dependencies: Dependencies;
  private resolved: Signature | undefined;
  private opposite: MagicMethod | undefined;

  constructor(
    readonly owner: ClassSymbol,
    readonly tag: MethodTag,
    private readonly scope: DocScope,
  ) {
    this.dependencies = scope.codebase.newDependencies();
    this.name = tag.name;
    this.displayName = `${owner.displayName}::${tag.name}`;
    this.isStatic = tag.isStatic;
  }

  /** The purity of the method that serves it. */
  get purity(): Purity {
    const { owner } = this;
    return (
      (owner.findMethod(this.name) ?? owner.findMethod(this.isStatic ? '__callStatic' : '__call'))?.purity ?? 'impure'
    );
  }

  get signature(): Signature {
    this.dependencies.use();
    return (this.resolved ??= this.dependencies.record(() => this.buildSignature()));
  }

  /** The same method, static or not. A tag cannot change whether a declared method is static. */
  withStatic(isStatic: boolean): MagicMethod {
    if (isStatic === this.isStatic) return this;
    return (this.opposite ??= new MagicMethod(this.owner, { ...this.tag, isStatic }, this.scope));
  }

  private buildSignature(): Signature {
    const outer = this.scope;
    const [templates, scope] = declareTemplates(this.tag.templates, 'method-tag', this.displayName, outer, outer.names);
    const params = this.tag.params.map(({ defaultsToNull, ...param }): Parameter => {
      const type = param.type ? resolveType(param.type, scope) : MIXED;
      return {
        ...param,
        optional: param.optional || param.variadic,
        type: defaultsToNull ? nullable(type) : type,
        docblockOnly: true,
      };
    });
    return {
      templates,
      params,
      returns: this.tag.returns ? resolveType(this.tag.returns, scope) : MIXED,
      assertions: [],
    };
  }
}

export class MagicMembers {
  /** By lower-case name. */
  readonly methods = new Map<string, MagicMethod>();
  readonly readable = new Map<string, MagicProperty>();
  readonly writable = new Map<string, MagicProperty>();
  readonly mixins: Type[] = [];

  constructor(private readonly owner: ClassSymbol) {
    // A later tag takes the place of an earlier one.
    const sources = [...owner.traits, [owner, owner.scope] as const];
    for (const [source, scope] of sources.flatMap((each) => declarationsOf(each[0], each[1]).reverse())) {
      const names: NameContext | undefined = source.decl.doc?.names;
      if (names) this.read(source, { ...scope, names });
    }
  }

  private read({ doc }: ClassSymbol, scope: DocScope): void {
    const { owner } = this;
    for (const tag of doc.methods) this.methods.set(tag.name.toLowerCase(), new MagicMethod(owner, tag, scope));
    // A tag for one direction says more than a tag for both, so it comes last.
    const isOneWay = ({ access }: Docblock['properties'][number]): number =>
      Number(access === 'read' || access === 'write');
    for (const tag of doc.properties.toSorted((a, b) => isOneWay(a) - isOneWay(b))) {
      const property = { owner, type: resolveType(tag.type, scope) };
      if (tag.access !== 'write') this.readable.set(tag.name, property);
      if (tag.access !== 'read') this.writable.set(tag.name, property);
    }
    this.mixins.unshift(...doc.mixins.map((node) => resolveType(node, scope)));
    // A mixin may be a trait, which has no instances.
    for (const node of doc.mixins) scope.notes?.markOnlyNamed(node);
  }
}

/** Looks through a class and its ancestors, nearest first. */
export function findMagic<T>(
  symbol: ClassSymbol,
  find: (members: MagicMembers) => T | undefined,
  seen?: Set<ClassSymbol>,
): T | undefined {
  if (seen?.has(symbol)) return undefined;
  seen?.add(symbol);
  // Only where the ancestry forks can two paths lead to one class.
  if (symbol.supertypes.length > 1) seen ??= new Set();
  const own = find(symbol.magic);
  if (own) return own;
  for (const supertype of symbol.supertypes) {
    const inherited = findMagic(supertype, find, seen);
    if (inherited) return inherited;
  }
  return undefined;
}
