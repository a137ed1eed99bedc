// The methods that `macro` and `mixin` add to a class at run time.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Syntax } from '../../api/syntax.js';
import type { Member, Method, Type } from '../../api/types.js';
import { FACADE } from '../names.js';
import type { Topic } from '../rules.js';
import { argumentOf, onlyResultOf, stringOf } from '../syntax.js';
import { anyMethod, mapMembers, resultOf } from '../types.js';
import { servicesOf } from './facades.js';
import { callsIn, providerCalls, type Registration, registrationsOf } from './registrations.js';

const MACROABLE = 'Illuminate\\Support\\Traits\\Macroable';

const CARBON = 'Carbon\\CarbonInterface';

interface Macro {
  /** The class that it is registered on; undefined for a call on an object. */
  readonly target: string | undefined;
  /** Undefined if it is computed. */
  readonly name: string | undefined;
  /** Its callable type, if that is known. */
  readonly type: Type | undefined;
}

function macrosFrom(project: Project, callsOf: (method: string) => readonly Registration[]): Macro[] {
  const single = callsOf('macro').map(({ target, args }): Macro => {
    const body = argumentOf(args, 1, 'macro');
    return { target, name: stringOf(argumentOf(args, 0, 'name')), type: callableType(project, body) };
  });
  const mixed = callsOf('mixin').flatMap(({ target, args }): Macro[] => {
    const made = argumentOf(args, 0, 'mixin');
    const info = project.findClass((made?.kind === 'new' ? made.class : stringOf(made)) ?? '');
    if (!info) return [{ target, name: undefined, type: undefined }];
    return info.ownMethods().map((method) => {
      const declared = resultOf(project, method, info.type());
      const type = callableType(project, onlyResultOf(method)) ?? (project.signatureOf(declared) && declared);
      return { target, name: method.name, type };
    });
  });
  return [...single, ...mixed];
}

function callableType(project: Project, node: Syntax | undefined): Type | undefined {
  if (node?.kind === 'closure') return node.type;
  const made = node?.kind === 'new' ? project.findClass(node.class ?? '') : undefined;
  return made?.method('__invoke')?.typeOn(made.type());
}

function ownMacros(project: Project): Macro[] {
  return project.remember('macros', () => macrosFrom(project, (method) => registrationsOf(project, method)));
}

/** Reads every file of the packages that are made for Laravel, so it is asked only just before an error. */
function packageMacros(project: Project): Macro[] {
  return project.remember('macros of packages', () => {
    const paths = project.packages.flatMap(({ extra, path }) => (extra.laravel ? project.listFiles(path, '.php') : []));
    const wanted = paths.filter(
      (path) => !/\/tests?\//i.test(path) && /(::|->)(macro|mixin)\(/.test(project.readText(path) ?? ''),
    );
    const code = wanted.flatMap((path) => project.readPhp(path) ?? []);
    return macrosFrom(project, callsIn(code));
  });
}

/** Classes that inherit one static `$macros` share their macros. A facade passes them to its service. */
function isRegisteredFor(project: Project, info: ClassInfo, target: string | undefined): boolean {
  const registered = target === undefined ? undefined : project.findClass(target);
  if (!registered) return false;
  if (registered.name === info.name) return true;
  const classes = registered.isA(FACADE)
    ? servicesOf(project, registered).map((each) => project.classOf(each))
    : [registered];
  const holder = info.property('macros')?.owner;
  return holder !== undefined && classes.some((each) => each?.property('macros')?.owner === holder);
}

function described(project: Project, { type }: Macro, receiver: Type): Method {
  if (!type) return anyMethod(project, project.parseType('mixed'));
  // `static` and `self` are written in a provider or a mixin, but mean the class that the closure is bound to.
  const isProvider = (each: Type): boolean =>
    /(ServiceProvider|Mixins?|Macros?)$/.test(project.classOf(each)?.name ?? '');
  return {
    signature: type,
    returns: (result) => mapMembers(project, result, (each) => (isProvider(each) ? receiver : each)),
  };
}

function find(
  project: Project,
  macros: readonly Macro[],
  info: ClassInfo,
  name: string | undefined,
): Macro | undefined {
  return macros.findLast((each) => each.name === name && isRegisteredFor(project, info, each.target));
}

export function macroOf(project: Project, info: ClassInfo, receiver: Type, name: string): Method | undefined {
  const ofProviders = (): Macro[] =>
    project.remember('macros of providers', () => macrosFrom(project, providerCalls(project)));
  const macro = find(project, ownMacros(project), info, name) ?? find(project, ofProviders(), info, name);
  return macro && described(project, macro, receiver);
}

/** A global scope adds macros to single builders. They get the builder as their first argument. */
export function localMacroOf(project: Project, name: string): Method | undefined {
  const macro = ownMacros(project).find((each) => each.target === undefined && each.name === name);
  return macro && (macro.type ? { signature: macro.type, skip: 1 } : anyMethod(project, project.parseType('mixed')));
}

/** For a method that nothing else explains. `isClosed`: only a macro could still serve it. */
export function unknownMacro(
  { project, class: info, receiver, name }: Member,
  isClosed: boolean,
): Method | false | undefined {
  if (!isClosed) return undefined;
  const macros = [...ownMacros(project), ...packageMacros(project)];
  const named = find(project, macros, info, name);
  if (named) return described(project, named, receiver);
  const mayExist =
    find(project, macros, info, undefined) ?? macros.find((each) => each.name === name && each.target === undefined);
  return mayExist ? anyMethod(project, project.parseType('mixed')) : false;
}

/** `macro` and `mixin` on a builder, which serves them by `__callStatic`. */
export function macroRegistration(project: Project, builder: Type, name: 'macro' | 'mixin'): Method {
  const method = project.findClass(MACROABLE)?.method(name);
  return method ? { signature: method.typeOn(builder) } : anyMethod(project, project.parseType('void'));
}

function macroableMethod(member: Member): Method | false | undefined {
  const { project, class: info, receiver, name, isStatic } = member;
  if (member.documented) return undefined;
  const accessor = info.method(isStatic && !info.method(name) ? '__callStatic' : '__call');
  const isClosed = accessor?.source.name === MACROABLE && info.method('__call')?.source.name === MACROABLE;
  // A class with a `__call` of its own has other methods too, which are not worth a search of every provider.
  const own = isClosed ? undefined : find(project, ownMacros(project), info, name);
  if (!isClosed) return own && described(project, own, receiver);
  return (
    macroOf(project, info, receiver, name) ??
    unknownMacro(member, !info.isIncomplete && !info.docblock.includes('@mixin'))
  );
}

/** Carbon's classes share their macros. */
function carbonMethod({ project, receiver, name, documented }: Member): Method | undefined {
  const isCarbon = (target = ''): boolean =>
    /(^|\\)Date$/.test(target) || project.findClass(target)?.isA(CARBON) === true;
  const macro = documented
    ? undefined
    : ownMacros(project).findLast((each) => each.name === name && isCarbon(each.target));
  return macro && described(project, macro, receiver);
}

export const MACROS: Topic = {
  classes: { [MACROABLE]: { method: macroableMethod }, [CARBON]: { method: carbonMethod } },
};
