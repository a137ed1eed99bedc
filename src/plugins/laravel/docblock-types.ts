// The types that docblocks written for Larastan use. A view's or a column's name is only a string here.
import type { Project } from '../api/project.js';
import type { Plugin, Type } from '../api/types.js';
import { builderOf, collectionOf } from './eloquent/custom-classes.js';
import { relationOf } from './eloquent/relations.js';
import { RELATION } from './names.js';
import { mapMembers, stringIn } from './types.js';

type Keyword = NonNullable<Plugin['types']>[string];

const text: Keyword = (_, project) => project.parseType('string');

/** For a model that is not known yet, such as a template, this gives the framework's own class. */
function ofEachModel(make: (project: Project, model: Type) => Type): Keyword {
  return ([model], project) => model && mapMembers(project, model, (each) => make(project, each));
}

export const DOCBLOCK_TYPES: Plugin['types'] & object = {
  'view-string': text,
  'trans-string': text,
  'model-property': text,
  'builder-of': ofEachModel(builderOf),
  'collection-of': ofEachModel(collectionOf),
  'relation-of': ([model, name], project) =>
    (model && relationOf(project, model, stringIn(project, name) ?? '')?.type) ??
    project.parseType(`${RELATION}<*, *, *>`),
};
