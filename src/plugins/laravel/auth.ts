// The user model and the guards, from config/auth.php.
import type { Project } from '../api/project.js';
import type { Call, Type } from '../api/types.js';
import { configAt, configText } from './config.js';
import { keyOf } from './eloquent/queries.js';
import { REQUEST } from './names.js';
import { type Topic, methodsOf } from './rules.js';
import { entriesOf } from './syntax.js';
import { isAbsent, isSame, mapMembers, marked, nullable, stringIn } from './types.js';

const GUARD = 'Illuminate\\Contracts\\Auth\\Guard';
const AUTHENTICATABLE = 'Illuminate\\Contracts\\Auth\\Authenticatable';
const DRIVERS: Readonly<Record<string, string>> = {
  session: 'Illuminate\\Auth\\SessionGuard',
  token: 'Illuminate\\Auth\\TokenGuard',
};

/** Middleware can make any guard the default, so without a name the user may come from any of them. */
function userOf(project: Project, guard: string | undefined): Type | undefined {
  return project.remember(`user ${guard}`, () => {
    const all = [...entriesOf(configAt(project, 'auth.guards')).keys()];
    const guards = guard !== undefined && all.includes(guard) ? [guard] : all;
    const providers = guards.flatMap((name) => configText(project, `auth.guards.${name}.provider`) ?? []);
    const models = providers.map((name) =>
      project.findClass(configText(project, `auth.providers.${name}.model`) ?? '')?.type(),
    );
    if (!models.some(Boolean)) return undefined;
    return project.union(models.map((model) => model ?? project.parseType(AUTHENTICATABLE)));
  });
}

/** Where guards have different models, a guard's type carries its own. */
function guardOf(project: Project, argument: Type | undefined): Type | undefined {
  const given = stringIn(project, argument);
  const name = isAbsent(project, argument) ? configText(project, 'auth.defaults.guard') : given;
  const driver = name === undefined ? undefined : configText(project, `auth.guards.${name}.driver`);
  const guard = project.parseType((driver !== undefined && Object.hasOwn(DRIVERS, driver) && DRIVERS[driver]) || GUARD);
  const [own, any] = [userOf(project, given), userOf(project, undefined)];
  return own && any && !isSame(project, own, any) ? marked(project, guard, 'user', own) : guard;
}

function userOfGuard({ project, self }: Call): Type | undefined {
  const any = userOf(project, undefined);
  const isHeld = (user: Type): boolean =>
    self !== undefined && project.isSubtype(self, project.parseType('object{user: U}', { U: user }));
  return any && (project.membersOf(any).find(isHeld) ?? any);
}

/** Replaces the contract in a result. */
function withUser(call: Call): Type | undefined {
  const { project, returns } = call;
  const user = userOfGuard(call);
  return (
    user && mapMembers(project, returns, (each) => (project.classOf(each)?.name === AUTHENTICATABLE ? user : each))
  );
}

function userId(call: Call): Type | undefined {
  const { project } = call;
  const user = userOfGuard(call);
  const keys = user && project.membersOf(user).map((model) => keyOf(project, model));
  return keys?.every((key) => key !== undefined) ? nullable(project, project.union(keys)) : undefined;
}

export const AUTH: Topic = {
  functions: {
    auth: {
      isRepeatable: true,
      returns: ({ project, args: [guard] }) =>
        isAbsent(project, guard) ? project.parseType('Illuminate\\Auth\\AuthManager') : guardOf(project, guard),
    },
  },
  methods: {
    'Illuminate\\Contracts\\Auth\\Factory::guard': { returns: ({ project, args }) => guardOf(project, args[0]) },
    [methodsOf(GUARD, 'user getUser authenticate loginUsingId onceUsingId getLastAttempted')]: { returns: withUser },
    [`${GUARD}::user ${REQUEST}::user`]: { isRepeatable: true },
    [methodsOf(GUARD, 'id')]: { returns: userId },
    [methodsOf(REQUEST, 'user')]: {
      returns({ project, args, returns }) {
        const user = project.isMixed(returns) ? userOf(project, stringIn(project, args[0])) : undefined;
        return user && nullable(project, user);
      },
    },
  },
};
