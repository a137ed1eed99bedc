// The names of relations in arguments: whether they exist, and what their callbacks get.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Syntax } from '../../api/syntax.js';
import type { CallOutline, CallRule, Type } from '../../api/types.js';
import { BUILDER, MODEL, MODEL_COLLECTION } from '../names.js';
import { isOverridden, methodsOf, type Topic } from '../rules.js';
import { shortName } from '../spelling.js';
import { argumentOf, entriesOf, stringOf } from '../syntax.js';
import { isSame, shapeOf } from '../types.js';
import { builderOf, knownModel, modelOf } from './custom-classes.js';
import { mayBeRelation, namedRelation } from './relations.js';

/** A constraint on loading gets the relation, and a constraint in a subquery its builder. */
type Constrained = 'relation' | 'builder' | 'both';

/** `missing` says which step of the path is certainly no relation. */
interface Destination {
  readonly relation?: Type;
  readonly missing?: string;
}

/** Follows a path such as `posts.comments:id,body` or `posts as drafts`. */
function follow(project: Project, start: Type | undefined, path: string, isLoaded = false): Destination {
  let [model, relation] = [start, undefined as Type | undefined];
  for (const name of path.replace(/(:|\s+as\s).*/is, '').split('.')) {
    const info = model && project.classOf(model);
    if (!model || !info) return {};
    relation = namedRelation(project, model, name)?.type;
    if (!relation) {
      const isKnown = knownModel(project, model) && !info.isAbstract && !isOverridden(info, '__call');
      // A query makes objects of the very class that it names, unless that is `static` or a template.
      const isExact = !(isLoaded && model === start) && isSame(project, model, info.type());
      const isMissing =
        isKnown && !mayBeRelation(project, info, model, name) && (isExact || !mayBeExtended(project, info));
      return isMissing ? { missing: `${info.name} has no relation ${name}` } : {};
    }
    model = modelOf(project, relation);
  }
  return relation ? { relation } : {};
}

/** A name is looked up on the object's own class, which may be a subclass with more relations. */
function mayBeExtended(project: Project, { name }: ClassInfo): boolean {
  return project
    .filesWith(`extends ${shortName(name)}`)
    .some((path) => project.readPhp(path)?.some((node) => node.kind === 'class' && node.parent === name));
}

function pathsIn(node: Syntax): string[] {
  if (node.kind !== 'array') return [node.value].flat().filter((each) => typeof each === 'string');
  return node.items.flatMap(({ key, value }) => {
    const name = stringOf(key);
    if (name === undefined) return key ? [] : pathsIn(value);
    return value.kind === 'array'
      ? [name, ...pathsIn(value).map((inner) => `${name.replace(/:.*/, '')}.${inner}`)]
      : name;
  });
}

function callbackFor({ project, self }: CallOutline, path: string | undefined, gets: Constrained): Type | undefined {
  const relation = path === undefined ? undefined : follow(project, self && modelOf(project, self), path).relation;
  const related = relation && modelOf(project, relation);
  if (!related) return undefined;
  const builder = builderOf(project, related);
  const query = { relation, builder, both: project.union([builder, relation]) }[gets];
  return project.parseType('Closure(Q): mixed', { Q: query });
}

/** An array that maps names to callbacks. */
function constraints(call: CallOutline, gets: Constrained): Type | undefined {
  const callbacks = [...entriesOf(argumentOf(call.written, 0))].flatMap(([path, value]) => {
    const callback = value.kind === 'closure' && callbackFor(call, path, gets);
    return callback ? [[path, callback] as const] : [];
  });
  return callbacks.length > 0 ? shapeOf(call.project, callbacks, ', ...') : undefined;
}

/** `callbackAt` is the position of the callback. With `takesMany`, each argument names relations. */
function relationRule(
  gets: Constrained,
  { callbackAt, takesMany }: { callbackAt?: number; takesMany?: boolean },
): CallRule {
  return {
    params(call) {
      const closure = callbackAt === undefined ? undefined : argumentOf(call.written, callbackAt, 'callback');
      const callback =
        closure?.kind === 'closure' && callbackFor(call, stringOf(argumentOf(call.written, 0, 'relation')), gets);
      return callback ? [...Array<undefined>(callbackAt ?? 0), callback] : [constraints(call, gets)];
    },
    returns({ project, self, name: method, written, report }) {
      const model = self && modelOf(project, self);
      const named = written.filter(({ name }, index) =>
        name === undefined ? takesMany || index === 0 : name.startsWith('relation'),
      );
      for (const path of named.flatMap(({ value }) => pathsIn(value))) {
        const { missing } = follow(project, model, path, method.startsWith('load'));
        if (missing) report('InvalidArgument', missing, 0);
      }
      return undefined;
    },
  };
}

/** The callback of `whereHasMorph` gets a builder for each of the listed models, and its class. */
const MORPH_CALLBACK: CallRule = {
  params({ project, written }) {
    const models = [argumentOf(written, 1, 'types')?.value]
      .flat()
      .map((name) => (typeof name === 'string' ? project.findClass(name) : undefined));
    if (!models.every((each) => each?.isA(MODEL))) return undefined;
    const builders = models.flatMap((each) => (each ? builderOf(project, each.type()) : []));
    return [
      undefined,
      undefined,
      project.parseType('(Closure(Q, string): mixed)|null', { Q: project.union(builders) }),
    ];
  },
};

const loaders = (names: string): string => methodsOf([MODEL, MODEL_COLLECTION], names);

export const RELATION_NAMES: Topic = {
  methods: {
    [methodsOf(BUILDER, 'with')]: relationRule('relation', { callbackAt: 1, takesMany: true }),
    [`${MODEL}::with ${BUILDER}::withOnly ${loaders('load loadMissing')}`]: relationRule('relation', {
      takesMany: true,
    }),
    [`${BUILDER}::withCount ${loaders('loadCount')}`]: relationRule('builder', { takesMany: true }),
    [methodsOf(BUILDER, 'withSum withAvg withMin withMax withExists withAggregate orHas orDoesntHave')]: relationRule(
      'builder',
      {},
    ),
    [loaders('loadSum loadAvg loadMin loadMax loadExists loadAggregate')]: relationRule('builder', {}),
    [methodsOf(BUILDER, 'whereHas orWhereHas whereDoesntHave orWhereDoesntHave whereRelation orWhereRelation')]:
      relationRule('builder', { callbackAt: 1 }),
    [methodsOf(BUILDER, 'whereHasMorph orWhereHasMorph whereDoesntHaveMorph orWhereDoesntHaveMorph')]: MORPH_CALLBACK,
    [methodsOf(BUILDER, 'withWhereHas')]: relationRule('both', { callbackAt: 1 }),
    [methodsOf(BUILDER, 'doesntHave')]: relationRule('builder', { callbackAt: 2 }),
    [methodsOf(BUILDER, 'has')]: relationRule('builder', { callbackAt: 4 }),
  },
};
