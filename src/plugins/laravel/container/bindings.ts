// What the service container gives for a name.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Syntax } from '../../api/syntax.js';
import type { Call, Type } from '../../api/types.js';
import { APPLICATION, FACADE } from '../names.js';
import { type Topic, methodsOf } from '../rules.js';
import { argumentOf, descendants, entriesOf, resultsOf, stringOf } from '../syntax.js';
import { isAbsent, isInstance, isOf, stringIn } from '../types.js';
import { type Registration, providerCalls, registrationsOf } from './registrations.js';

const BINDERS = ['bind', 'bindIf', 'singleton', 'singletonIf', 'scoped', 'scopedIf', 'instance'];
const LONGEST_CHAIN_OF_ALIASES = 8;

/** What each name is bound to: an expression, or another name. */
type Bindings = Map<string, (Syntax | string | undefined)[]>;

function isContainer({ target, object }: Registration): boolean {
  const name = target ?? (object && 'name' in object ? object.name : undefined);
  return /(^|\\)(app|application|container|laravel)$/i.test(name ?? '');
}

function collect(callsOf: (method: string) => readonly Registration[]): Bindings {
  const bindings: Bindings = new Map();
  const add = (name: string | undefined, source: Syntax | string | undefined): void => {
    if (name !== undefined) bindings.set(name, [...(bindings.get(name) ?? []), source]);
  };
  for (const { args } of BINDERS.flatMap(callsOf).filter(isContainer)) {
    const name = stringOf(argumentOf(args, 0, 'abstract'));
    add(name, args.length === 1 ? name : args[1]?.value);
  }
  for (const { args } of callsOf('alias').filter(isContainer))
    add(stringOf(argumentOf(args, 1, 'alias')), stringOf(argumentOf(args, 0, 'abstract')));
  return bindings;
}

function ownBindings(project: Project): Bindings {
  return project.remember('bindings', () => {
    const bindings = collect((method) => registrationsOf(project, method));
    const paths = new Set([...project.filesWith('$bindings'), ...project.filesWith('$singletons')]);
    for (const node of [...paths].flatMap((path) => project.readPhp(path) ?? [])) {
      const info = node.kind === 'class' ? project.findClass(node.name ?? '') : undefined;
      if (!info?.isA('Illuminate\\Support\\ServiceProvider')) continue;
      for (const [name, source] of ['bindings', 'singletons'].flatMap((each) => [
        ...entriesOf(info.property(each)?.initializer()),
      ]))
        bindings.set(name, [...(bindings.get(name) ?? []), source]);
    }
    return bindings;
  });
}

/** The table in which the application gives each of its services a class, and the contracts that it meets. */
function coreServices(project: Project): ReadonlyMap<string, string> {
  return project.remember('core services', () => {
    const body = project.findClass(APPLICATION)?.method('registerCoreContainerAliases')?.body() ?? [];
    const table = descendants(body).find((node) => node.kind === 'array');
    return new Map(
      [...entriesOf(table)].flatMap(([key, { value }]) => {
        const names = Array.isArray(value) ? value.map(String) : [];
        return [key, ...names].map((name): [string, string] => [name, names[0] ?? name]);
      }),
    );
  });
}

/** A service may share its name with the root alias of its facade, which is not meant. */
export function declaredClass(project: Project, name: string): ClassInfo | undefined {
  const info = /[A-Z\\]/.test(name) ? project.findClass(name) : undefined;
  return info?.isA(FACADE) ? undefined : info;
}

/** Undefined unless every binding of the name is understood. */
export function boundType(project: Project, name: string, depth = 0): Type | undefined {
  if (depth > LONGEST_CHAIN_OF_ALIASES) return undefined;
  const info = declaredClass(project, name);
  if (info?.kind === 'class' && !info.isAbstract) return info.type();
  const core = coreServices(project).get(name);
  const own = ownBindings(project).get(name);
  if (!own && core !== undefined) return project.findClass(core)?.type();
  const sources = own ?? project.remember('bindings of packages', () => collect(providerCalls(project))).get(name);
  const types = sources?.map((source) => typeOfSource(project, source, depth + 1));
  if (types?.every((type) => type !== undefined)) return project.union(types);
  return core === undefined ? undefined : project.findClass(core)?.type();
}

function typeOfSource(project: Project, source: Syntax | string | undefined, depth: number): Type | undefined {
  const name = typeof source === 'string' ? source : stringOf(source);
  if (name !== undefined) return boundType(project, name, depth) ?? declaredClass(project, name)?.type();
  if (typeof source !== 'object') return undefined;
  if (source.kind === 'new') return project.findClass(source.class ?? '')?.type();
  if (source.kind !== 'closure') return undefined;
  const declared = project.signatureOf(source.type)?.returns;
  if (declared && !project.isMixed(declared)) return declared;
  const types = resultsOf(source.children).map((result) =>
    result.kind === 'new' ? typeOfSource(project, result, depth) : undefined,
  );
  return types.length > 0 && types.every((type) => type !== undefined) ? project.union(types) : undefined;
}

/** An interface gives its class only if there is just one. */
function resolved({ project, args: [argument], returns }: Call): Type | undefined {
  if (!argument || isAbsent(project, argument)) return undefined;
  const name = stringIn(project, argument);
  if (name !== undefined) return boundType(project, name) ?? declaredClass(project, name)?.type();
  if (!isOf(project, argument, 'class-string')) return undefined;
  const named =
    isOf(project, returns, 'object') && !isInstance(project, returns, APPLICATION)
      ? returns
      : project.parseType('new<T>', { T: argument });
  const info = project.classOf(named);
  const isExact = info && project.printType(argument) === `${info.name}::class`;
  const bound = isExact && (info.kind === 'interface' || info.isAbstract) ? boundType(project, info.name) : undefined;
  return bound && info && isInstance(project, bound, info.name) ? bound : named;
}

export const BINDINGS: Topic = {
  functions: { 'app resolve': { returns: resolved } },
  methods: {
    [methodsOf('Illuminate\\Contracts\\Container\\Container', 'make makeWith get offsetGet')]: { returns: resolved },
  },
};
