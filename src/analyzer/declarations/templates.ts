// Checks the templates that a class, a function, a `@method` tag, a callable type or an alias declares.
import type { IssueName } from '../../issues/catalogue.js';
import type { TemplateNode } from '../../parser/docblock/ast.js';
import { declaresClass, isRelativeName } from '../../symbols/resolve/class-names.js';
import { NATIVE_KEYWORDS } from '../../symbols/resolve/keywords.js';
import type { TemplateList, TemplateSite } from '../../symbols/resolve/scope.js';
import { Fit } from '../../types/compare/fit.js';
import { fitOf } from '../../types/compare/subtype.js';
import type { TemplateDecl, Type } from '../../types/model.js';
import { printPair } from '../../types/print.js';
import { templatesIn } from '../../types/traverse.js';
import type { FileCheck } from '../file-check.js';
import { loosened } from './type-arguments.js';

type Fault = readonly [issue: IssueName, message: string];

/** Where a template must not have the name of an outer one. On a closure or an alias, that is common. */
const MUST_NOT_HIDE: readonly TemplateSite[] = ['function', 'method-tag', 'callable'];

function takesArguments(site: TemplateSite): boolean {
  return site === 'class' || site === 'alias';
}

/** Also resolves the bounds and defaults, so that the notes are complete. */
export function checkTemplateList(check: FileCheck, list: TemplateList): void {
  list.decls.forEach((decl, index) => {
    const node = list.nodes[index];
    if (!node) return;
    const faults = [nameFault(check, list, node), placeFault(list, node), boundFault(check, list, decl)];
    for (const fault of faults) if (fault) check.report(fault[0], node, fault[1]);
  });
}

function nameFault(
  check: FileCheck,
  { site, nodes, outer, namespace }: TemplateList,
  node: TemplateNode,
): Fault | undefined {
  const { name } = node;
  if (site === 'class-map') return undefined;
  if (NATIVE_KEYWORDS.has(name) || isRelativeName(name))
    return ['ReservedWord', `${name} is reserved, and cannot name a template`];
  if (declaresClass(check.file, namespace, name))
    return ['ReservedWord', `The template ${name} hides the class of that name`];
  if (nodes.find((each) => each.name === name) !== node)
    return ['InvalidDocblock', `The template ${name} is declared twice`];
  if (outer.host?.aliases.has(name))
    return ['InvalidDocblock', `The template ${name} hides the type alias of that name`];
  const hidden = MUST_NOT_HIDE.includes(site) ? outer.templates.get(name) : undefined;
  // In an anonymous class, a template may hide one of the function around the class.
  if (hidden?.kind !== 'template' || (outer.self?.decl.isAnonymous && !outer.self.templates.includes(hidden.decl)))
    return undefined;
  return ['InvalidDocblock', `The template ${name} hides the one that ${hidden.decl.owner} declares`];
}

function placeFault({ site, nodes, outer }: TemplateList, node: TemplateNode): Fault | undefined {
  if (site === 'class' && outer.self?.flavor === 'enum')
    return ['InvalidDocblock', 'An enum cannot have templates, since each case is one object for all its users'];
  if (site !== 'class' && node.variance !== 'invariant')
    return [
      'InvalidDocblock',
      `Only the templates of a class have variance: declare ${node.name} with a plain @template`,
    ];
  // A function's defaults may come in any order, because each applies when a call leaves its template undetermined.
  const optional =
    node.default || !takesArguments(site)
      ? undefined
      : nodes.slice(0, nodes.indexOf(node)).find((each) => each.default);
  return optional && ['InvalidTemplateParam', `${node.name} has no default, so it must come before ${optional.name}`];
}

function boundFault({ codebase }: FileCheck, list: TemplateList, decl: TemplateDecl): Fault | undefined {
  const { name, bound, lowerBound, default: fallback } = decl;
  if (isBoundByItself(list, name)) return ['InvalidTemplateParam', `The bound of ${name} leads back to ${name}`];
  if (bound.kind === 'void') return ['InvalidTemplateParam', `void has no values, and cannot be the bound of ${name}`];
  const unsettled = takesArguments(list.site) ? list.decls.slice(list.decls.indexOf(decl)) : [decl];
  const early = fallback && [...templatesIn(fallback)].find((each) => unsettled.includes(each));
  if (early) return ['InvalidTemplateParam', `The default of ${name} needs ${early.name}, which is not known by then`];
  const outside = (what: string, type: Type | undefined, limit: Type | undefined): Fault | undefined => {
    if (!type || !limit) return undefined;
    // Other templates in the limit count as their bounds, because their arguments are not known here.
    const fit = fitOf(codebase, type, loosened(codebase, limit, [...templatesIn(limit)]));
    if (fit === Fit.Yes || (fit === Fit.MixedCoercion && type.kind !== 'mixed')) return undefined;
    const [has, needs] = printPair(type, limit);
    return ['InvalidTemplateParam', `The ${what} ${has} of ${name} is not within ${needs}`];
  };
  return outside('default', fallback, bound) ?? outside('lower bound', lowerBound, bound);
}

/** Reads the syntax, because resolving a circular bound removes the cycle. */
function isBoundByItself({ nodes }: TemplateList, name: string): boolean {
  const reached = new Set<string>();
  const follow = (from: string): void => {
    const bound = nodes.find((each) => each.name === from)?.bound;
    for (const part of bound?.kind === 'union' ? bound.members : [bound])
      if (part?.kind === 'name') reached.add(part.name);
  };
  follow(name);
  for (const each of reached) follow(each);
  return reached.has(name);
}
