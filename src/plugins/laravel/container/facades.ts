// Facades, and the root aliases that name them.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Member, Method, Type } from '../../api/types.js';
import { configAt } from '../config.js';
import { FACADE } from '../names.js';
import type { Topic } from '../rules.js';
import { descendants, entriesOf, isFramework, onlyResultOf, stringOf } from '../syntax.js';
import { boundType, declaredClass } from './bindings.js';
import { macroOf } from './macros.js';
import { discovered } from './registrations.js';

/** The service behind a facade, and the classes that its docblock refers to. */
export function servicesOf(project: Project, facade: ClassInfo): Type[] {
  return project.remember(`facade ${facade.name}`, () => {
    const accessor = stringOf(onlyResultOf(facade.method('getFacadeAccessor')));
    const root =
      accessor === undefined ? undefined : (boundType(project, accessor) ?? declaredClass(project, accessor)?.type());
    const seen = Array.from(facade.docblock.matchAll(/@see\s+\\([\w\\]+)\s/g), ([, name = '']) =>
      declaredClass(project, name)?.type(),
    );
    return [root, ...seen].filter((each) => each !== undefined);
  });
}

/** A facade's `@method` tags repeat the service's methods without their generics, so the service counts first. */
function facadeMethod(member: Member): Method | false | undefined {
  const { project, class: info, name, documented } = member;
  const services = servicesOf(project, info);
  const service =
    services.find((each) => project.classOf(each)?.method(name)?.visibility === 'public') ??
    services.find((each) => project.methodOf(each, name));
  const declared = service && documented && !isFramework(info) ? project.methodOf(service, name) : undefined;
  const saysLess = declared && project.isMixed(project.signatureOf(declared)?.returns ?? declared);
  if (service && !saysLess) return { forward: service };
  if (documented) return undefined;
  const [root] = services;
  const macro = root && macroOf(project, info, root, name);
  if (macro) return macro;
  // A facade that a test has mocked passes calls to the mock.
  const mock = /^(should|allows$)/.test(name) ? project.findClass('Mockery\\MockInterface') : undefined;
  if (mock?.method(name)) return { forward: mock.type() };
  // Redis passes any command to its server, and no list of tags has them all.
  const listsMethods = info.docblock.includes('@method') && info.name !== 'Illuminate\\Support\\Facades\\Redis';
  return root && project.classOf(root) && !listsMethods ? { forward: root } : undefined;
}

function rootAliases(project: Project): ReadonlyMap<string, string> {
  return project.remember('aliases', () => {
    const defaults = project.findClass(FACADE)?.method('defaultAliases')?.body() ?? [];
    const configured = configAt(project, 'app.aliases');
    const arrays = descendants([...defaults, ...(configured ? [configured] : [])]);
    const entries = arrays.flatMap((node) =>
      Array.from(entriesOf(node), ([alias, value]) => [alias, stringOf(value)] as const),
    );
    return new Map(
      [...discovered(project, 'aliases'), ...entries].flatMap(([alias, name]) =>
        name === undefined ? [] : [[alias.toLowerCase(), name]],
      ),
    );
  });
}

export function classAlias(name: string, project: Project): string | undefined {
  return name.includes('\\') ? undefined : rootAliases(project).get(name.toLowerCase());
}

export const FACADES: Topic = { classes: { [FACADE]: { method: facadeMethod } } };
