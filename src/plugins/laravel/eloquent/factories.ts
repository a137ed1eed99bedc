// Model factories. A factory's type carries its `count`, which decides between one model and a collection.
import type { ClassInfo, Project } from '../../api/project.js';
import type { SyntaxOf } from '../../api/syntax.js';
import type { Call, Member, Method, Type } from '../../api/types.js';
import { macroOf, unknownMacro } from '../container/macros.js';
import { ELOQUENT, FACTORY, MODEL, SOFT_DELETES } from '../names.js';
import { isOverridden, methodsOf, overrideOf, type Topic } from '../rules.js';
import { camel, shortName } from '../spelling.js';
import { argumentOf, attributeOf, isFramework, isThis, onlyResultOf, stringOf } from '../syntax.js';
import { anyMethod, firstSubclass, isInstance, isNever, isOf, marked, resultOf } from '../types.js';
import { collectionOf, knownModel } from './custom-classes.js';

const NAMESPACE = 'Database\\Factories\\';

function factoryOf(project: Project, model: ClassInfo): ClassInfo | undefined {
  const method = overrideOf(model, 'newFactory');
  const made = onlyResultOf(method);
  const names = [
    method && project.classOf(resultOf(project, method, model.type()))?.name,
    made?.kind === 'static-call' || made?.kind === 'new' ? made.class : undefined,
    stringOf(model.property('factory')?.initializer()),
    stringOf(argumentOf(attributeOf(model, `${ELOQUENT}\\Attributes\\UseFactory`) ?? [], 0)),
    `${NAMESPACE}${model.name.replace(/^[^\\]+\\(Models\\)?/, '')}Factory`,
  ];
  return firstSubclass(project, FACTORY, names);
}

function madeModel(project: Project, factory: Type): Type {
  const declared = project.argumentsOf(factory, FACTORY)?.[0] ?? project.parseType(MODEL);
  const info = project.classOf(factory);
  if (!info || project.classOf(declared)?.name !== MODEL) return declared;
  const name = info.name.replace(NAMESPACE, '').replace(/Factory$/, '');
  const names = [stringOf(info.property('model')?.initializer()), `App\\Models\\${name}`, `App\\${shortName(name)}`];
  return (
    names
      .map((each) => (each ? project.findClass(each) : undefined))
      .find((each) => each?.isA(MODEL))
      ?.type() ?? declared
  );
}

/** `count` is the argument that sets it. Anything but a number leaves a single model. */
function counted(project: Project, factory: Type, count: Type | undefined): Type {
  const may = (text: string): boolean =>
    count !== undefined && !isNever(project, project.intersect(count, project.parseType(text)));
  if (!may('numeric')) return marked(project, factory, 'count', project.parseType('null'));
  return count && isOf(project, count, 'numeric')
    ? marked(project, factory, 'count', project.parseType('int'))
    : factory;
}

function newFactory({ project, self, args, returns }: Call): Type | undefined {
  const model = self && project.classOf(self);
  if (!model || isOverridden(model, 'factory')) return undefined;
  const isStated = ![FACTORY, undefined].includes(project.classOf(returns)?.name);
  const found = isStated
    ? returns
    : (factoryOf(project, model)?.type() ?? project.parseType(`${FACTORY}<M>`, { M: self }));
  return counted(project, found, args[0]);
}

function made({ project, self }: Call): Type | undefined {
  if (!self) return undefined;
  const model = madeModel(project, self);
  if (isOf(project, self, 'object{count: null}')) return model;
  const many = collectionOf(project, model);
  return isOf(project, self, 'object{count: int}') ? many : project.union([model, many]);
}

/** A state gives the same factory, whether it declares `self`, `Factory` or nothing. */
function afterState({ project, self, name, returns }: Call): Type | undefined {
  const method = self && project.classOf(self)?.method(name);
  if (!method || isFramework(method.source) || !(project.isMixed(returns) || isInstance(project, returns, FACTORY)))
    return undefined;
  const links: Link[] = [];
  let node = onlyResultOf(method);
  for (; node?.kind === 'method-call'; node = node.target) links.push(node);
  if (!node || !isThis(node)) return undefined;
  const plain = project.classOf(self)?.type();
  const last = links.find((link) => COUNTING.has(link.name));
  if (last) return plain && counted(project, plain, countSetBy(project, last, method.typeOn(self)));
  return !project.isMixed(returns) || links.every((link) => KEEPING.test(link.name ?? '')) ? self : undefined;
}

type Link = SyntaxOf<'method-call'>;

/** It is taken for a number, unless it is `null` or a parameter of the state that declares its type. */
function countSetBy(project: Project, link: Link, state: Type): Type {
  const count = argumentOf(link.args, 0, 'count');
  if (count?.value === null) return project.parseType('null');
  const params = project.signatureOf(state)?.params;
  const declared = params?.find(
    ({ name }) => link.name === 'count' && count?.kind === 'variable' && count.name === name,
  )?.type;
  return declared && !project.isMixed(declared) ? declared : project.parseType('int');
}

const COUNTING = new Set<string | undefined>(['count', 'forEachSequence']);
const KEEPING = /^(state|set|sequence|has|for|after|recycle)/;

/** `hasPosts(3)`, `forAuthor()` and `trashed()`. */
function factoryMethod(member: Member): Method | false | undefined {
  const { project, class: info, receiver, name } = member;
  // The framework's tag promises `trashed` for every model.
  if (member.documented && name !== 'trashed') return undefined;
  const model = knownModel(project, madeModel(project, receiver));
  const relation = /^(?:for|has)(.+)/.exec(name)?.[1];
  const exists =
    relation === undefined
      ? name === 'trashed' && model?.isA(SOFT_DELETES) !== false
      : !model || model.method(camel(relation));
  if (exists) return anyMethod(project, receiver);
  const isClosed = info.name !== FACTORY && !info.isIncomplete && !isOverridden(info, '__call');
  return macroOf(project, info, receiver, name) ?? unknownMacro(member, isClosed);
}

export const FACTORIES: Topic = {
  classes: { [FACTORY]: { method: factoryMethod } },
  methods: {
    [methodsOf(`${ELOQUENT}\\Factories\\HasFactory`, 'factory')]: { returns: newFactory },
    [methodsOf(FACTORY, 'new')]: {
      returns: ({ project, receiver }) => receiver && counted(project, receiver, undefined),
    },
    [methodsOf(FACTORY, 'count times')]: {
      returns: ({ project, receiver, args }) => receiver && counted(project, receiver, args[0]),
    },
    [methodsOf(FACTORY, 'forEachSequence')]: {
      returns: ({ project, receiver }) => receiver && counted(project, receiver, project.parseType('int')),
    },
    [methodsOf(FACTORY, 'create make createQuietly')]: { returns: made },
    [methodsOf(FACTORY, 'createOne makeOne createOneQuietly newModel')]: {
      returns: ({ project, self }) => self && madeModel(project, self),
    },
    [methodsOf(FACTORY, 'createMany makeMany createManyQuietly')]: {
      returns: ({ project, self }) => self && collectionOf(project, madeModel(project, self)),
    },
    [methodsOf(FACTORY, '*')]: { returns: afterState },
  },
};
