// What the names in a type mean at one place in the source.
import type { TemplateNode } from '../../parser/docblock/ast.js';
import type { PhpFile, Span } from '../../parser/php/ast.js';
import type { ClassType, TemplateDecl, Type } from '../../types/model.js';
import type { ClassSymbol } from '../class-symbol.js';
import type { Codebase } from '../codebase.js';
import { Dependencies } from '../dependencies.js';

export type FileRole = 'project' | 'extra' | 'stub' | 'vendor' | 'builtin';

export interface TypeScope {
  readonly codebase: Codebase;
  readonly file: PhpFile;
  readonly role: FileRole;
  /** The class that `self` names. In a trait's member, the class that uses the trait. */
  readonly self?: ClassSymbol | undefined;
  /** The class or trait whose source this is; its type aliases apply. */
  readonly host?: ClassSymbol | undefined;
  /** The method or function around this place, as messages name it. Closures do not count. */
  readonly routine?: string | undefined;
  readonly templates: ReadonlyMap<string, Type>;
  /** Gives the type that stands for `$name` or `func_num_args()` in a condition. */
  readonly subjectOf?: ((name: string) => Type | undefined) | undefined;
  readonly notes?: Notes | undefined;
  /** Where the symbol or file that this scope belongs to records what resolving it reads. */
  readonly dependencies: Dependencies;
}

export type TypeFaultName =
  | 'InvalidDocblock'
  | 'UndefinedDocblockClass'
  | 'UndefinedClass'
  | 'UndefinedConstant'
  | 'InvalidTypeImport'
  | 'ReservedWord'
  | 'TooManyTemplateParams'
  | 'UnresolvableConstant'
  | 'InvalidParent'
  | 'InvalidDocblockParamName'
  | 'CircularReference';

export interface TypeFault extends Span {
  readonly issue: TypeFaultName;
  readonly message: string;
  readonly symbol?: string | undefined;
}

export interface ClassMention extends Span {
  readonly type: ClassType;
  /** The name as the source spells it, and how many type arguments it gives. */
  readonly written: string;
  readonly given: number;
  readonly inDocblock: boolean;
  /** The class is only named, as in `class-string<A>`, so it need have no instances. */
  isOnlyNamed?: boolean;
}

export type TemplateSite = 'class' | 'function' | 'closure' | 'method-tag' | 'alias' | 'callable' | 'class-map';

/** The templates that one declaration introduces. */
export interface TemplateList {
  readonly site: TemplateSite;
  readonly nodes: readonly TemplateNode[];
  readonly decls: readonly TemplateDecl[];
  /** The scope around the declaration. */
  readonly outer: TypeScope;
  readonly namespace: string;
}

/** A generic alias, with the arguments that the source gives it. */
export interface AliasMention extends Span {
  readonly name: string;
  readonly templates: readonly TemplateDecl[];
  readonly args: readonly Type[];
}

/** The test of a conditional type. */
export interface Condition extends Span {
  readonly subject: Type;
  readonly target: Type;
}

/** What resolving a declaration's types found. It is checked later, since resolution must not use subtyping. */
export class Notes {
  readonly faults: TypeFault[] = [];
  readonly mentions: ClassMention[] = [];
  readonly aliasMentions: AliasMention[] = [];
  readonly templateLists: TemplateList[] = [];
  readonly conditions: Condition[] = [];

  /** Sets `isOnlyNamed` on the classes mentioned within `at`. */
  markOnlyNamed(at: Span): void {
    for (const mention of this.mentions)
      if (at.start <= mention.start && mention.end <= at.end) mention.isOnlyNamed = true;
  }

  fault(issue: TypeFaultName, at: Span, message: string, symbol?: string): void {
    this.faults.push({ issue, start: at.start, end: at.end, message, symbol });
  }
}

/** A symbol's scope has its own dependencies, and its own notes if it is checked. `own` holds other changes. */
export function scopeOfSymbol(
  outer: TypeScope,
  own?: Pick<TypeScope, 'self' | 'host' | 'routine' | 'subjectOf'>,
): TypeScope {
  const { codebase, file, role, templates } = outer;
  const { self = outer.self, host = outer.host, routine, subjectOf } = own ?? outer;
  return {
    codebase,
    file,
    role,
    self,
    host,
    routine,
    templates,
    subjectOf,
    notes: role === 'project' ? new Notes() : undefined,
    dependencies: codebase.newDependencies(),
  };
}

export const NO_TEMPLATES: ReadonlyMap<string, Type> = new Map();
