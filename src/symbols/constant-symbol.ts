// A global constant, a class constant or an enum case.
import type { Docblock } from '../parser/docblock/ast.js';
import { docblockOf } from '../parser/docblock/parse.js';
import type { ClassConstantDecl, ConstantDecl, EnumCaseDecl, Visibility } from '../parser/php/ast.js';
import { accepts } from '../types/compare/subtype.js';
import type { Type } from '../types/model.js';
import { enumCase } from '../types/objects.js';
import { ERROR, isError, MIXED } from '../types/scalars.js';
import { constantType } from './constant-expression.js';
import type { WrittenType } from './function-symbol.js';
import { resolveType } from './resolve/docblock-type.js';
import { resolveNativeType } from './resolve/native-type.js';
import { scopeOfSymbol, type TypeScope } from './resolve/scope.js';

export class ConstantSymbol {
  readonly name: string;
  readonly displayName: string;
  readonly doc: Docblock;
  readonly scope: TypeScope;
  /** Its value turned out to depend on itself. */
  isCircular = false;
  private resolvedWritten: WrittenType | undefined;
  private resolvedValue: Type | undefined;
  private isResolving = false;
  private isComparing = false;

  constructor(
    readonly decl: ConstantDecl | ClassConstantDecl | EnumCaseDecl,
    scope: TypeScope,
    readonly isEnumCase = false,
  ) {
    this.name = decl.name.name;
    this.displayName = scope.self ? `${scope.self.displayName}::${this.name}` : this.name;
    this.doc = docblockOf(decl.doc);
    this.scope = scopeOfSymbol(scope);
  }

  get visibility(): Visibility {
    return 'visibility' in this.decl ? this.decl.visibility : 'public';
  }

  get isFinal(): boolean {
    return 'isFinal' in this.decl && this.decl.isFinal;
  }

  get written(): WrittenType {
    this.scope.dependencies.use();
    return this.resolvedWritten ?? this.scope.dependencies.record(() => this.resolveWritten());
  }

  private resolveWritten(): WrittenType {
    const { decl } = this;
    const node = this.doc.vars[0]?.type;
    const native = 'type' in decl && decl.type ? resolveNativeType(decl.type, this.scope) : undefined;
    // The docblock may name this very constant, as `self::*` does.
    this.resolvedWritten = { native, documented: undefined, node };
    const documented = node && decl.doc ? resolveType(node, { ...this.scope, names: decl.doc.names }) : undefined;
    return (this.resolvedWritten = { native, documented, node });
  }

  /** The type of the expression that it is given; for an enum case, of its backing value. */
  get assignedType(): Type {
    this.scope.dependencies.use();
    if (this.resolvedValue) return this.resolvedValue;
    const { value } = this.decl;
    if (this.isResolving || !value) {
      this.isCircular = this.isResolving;
      return ERROR;
    }
    this.isResolving = true;
    this.resolvedValue = this.scope.dependencies.record(() => constantType(value, this.scope));
    this.isResolving = false;
    return this.resolvedValue;
  }

  /** What reading it through its own class gives. */
  get valueType(): Type {
    if (this.isEnumCase && this.scope.self) return enumCase(this.scope.self.name, this.name);
    const value = this.assignedType;
    if (!isError(value) && !this.decl.doc) return value;
    const declared = this.written.documented ?? this.written.native;
    if (isError(value)) return declared ?? (this.scope.self || this.scope.role === 'project' ? value : MIXED);
    // The comparison may lead back here: a callable's signature can name the constant that holds it.
    if (!declared || this.isComparing) return declared ?? value;
    this.isComparing = true;
    const fits = accepts(this.scope.codebase, declared, value);
    this.isComparing = false;
    return fits ? value : declared;
  }

  /** The type that covers its value in this class and in every subclass. */
  get type(): Type {
    return this.isEnumCase ? this.valueType : (this.written.documented ?? this.written.native ?? this.valueType);
  }
}
