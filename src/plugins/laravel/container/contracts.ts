// The framework's contracts and factories, which in an application always stand for one class.
import type { ClassRule, Member, Method } from '../../api/types.js';
import type { Topic } from '../rules.js';
import { boundType } from './bindings.js';

/** The contracts that the container does not bind, or binds in a way that the source does not show. */
const IMPLEMENTATIONS: Readonly<Record<string, string>> = {
  'Auth\\StatefulGuard': 'Auth\\SessionGuard',
  'Filesystem\\Filesystem': 'Filesystem\\FilesystemAdapter',
  'Filesystem\\Cloud': 'Filesystem\\FilesystemAdapter',
  'Pagination\\CursorPaginator': 'Pagination\\CursorPaginator',
  'Pagination\\LengthAwarePaginator': 'Pagination\\LengthAwarePaginator',
  'Pagination\\Paginator': 'Pagination\\Paginator',
  'Validation\\Validator': 'Validation\\Validator',
  'View\\View': 'View\\View',
};

/** Such a contract also has the public methods of its class. */
function contractMethod({ project, class: info, receiver, name, documented }: Member): Method | undefined {
  const [, short] = /^Illuminate\\Contracts\\(.+)/.exec(info.name) ?? [];
  if (short === undefined || documented) return undefined;
  const bound = short in IMPLEMENTATIONS ? undefined : boundType(project, info.name);
  const actual = bound ? project.classOf(bound) : project.findClass(`Illuminate\\${IMPLEMENTATIONS[short] ?? ''}`);
  if (actual?.kind !== 'class') return undefined;
  const args = project.argumentsOf(receiver, info.name);
  const forward = actual.type(args?.length === actual.templates.length ? args : []);
  // A paginator passes other calls to its items.
  const isOffered = actual.method(name) ?? (short.startsWith('Pagination') && project.methodOf(forward, name));
  return isOffered ? { forward } : undefined;
}

/** Each call starts a new object of another class, and so `$this` in its result means that object. */
function starting(className: string): ClassRule {
  return {
    method({ project, name }) {
      const started = project.findClass(className);
      return started?.method(name) && { forward: project.parseType(className) };
    },
  };
}

export const CONTRACTS: Topic = {
  classes: {
    '*': { method: contractMethod },
    'Illuminate\\Http\\Client\\Factory': starting('Illuminate\\Http\\Client\\PendingRequest'),
    'Illuminate\\Process\\Factory': starting('Illuminate\\Process\\PendingProcess'),
  },
};
