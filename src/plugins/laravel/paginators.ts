// Paginators, which pass the calls that they do not know to their items.
import type { Project } from '../api/project.js';
import type { ClassRule, Type } from '../api/types.js';
import { collectionOf } from './eloquent/custom-classes.js';
import { COLLECTION, MODEL } from './names.js';
import { methodsOf, type Topic } from './rules.js';
import { isOf, plainCollection } from './types.js';

const PAGINATORS = ['Illuminate\\Pagination\\AbstractPaginator', 'Illuminate\\Pagination\\AbstractCursorPaginator'];

/** A paginator of models nearly always comes from a query, and so holds their own collection. */
function itemsOf(project: Project, paginator: Type | undefined): Type | undefined {
  const [key, value] =
    (paginator && PAGINATORS.map((name) => project.argumentsOf(paginator, name)).find(Boolean)) ?? [];
  if (!key || !value) return undefined;
  return isOf(project, value, MODEL) ? collectionOf(project, value, key) : plainCollection(project, key, value);
}

const FORWARDED: ClassRule = {
  method: ({ project, receiver, documented }) =>
    documented ? undefined : { forward: itemsOf(project, receiver) ?? project.parseType(COLLECTION) },
};

export const PAGINATION: Topic = {
  classes: Object.fromEntries(PAGINATORS.map((name) => [name, FORWARDED])),
  methods: {
    [methodsOf(PAGINATORS, 'getCollection')]: {
      returns: ({ project, self }) => itemsOf(project, self),
    },
  },
};
