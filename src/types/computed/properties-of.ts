// `properties-of<A>`: an object's properties as an array shape.
import { arrayOf, makeArray } from '../arrays.js';
import type { Hierarchy } from '../hierarchy.js';
import type { Type } from '../model.js';
import { asClass, partsOf } from '../objects.js';
import { MIXED, STRING } from '../scalars.js';
import { mapMembers } from '../union.js';

export function propertiesOf(
  h: Hierarchy,
  type: Type,
  visibility: 'public' | 'protected' | 'private' | undefined,
): Type {
  return mapMembers(type, (member) => {
    const classes = partsOf(member).flatMap((part) => asClass(part) ?? []);
    const instance = classes.find((each) => h.findClass(each.name)?.flavor !== 'interface') ?? classes[0];
    if (!instance)
      return member.kind === 'object'
        ? makeArray({ fields: member.fields, key: STRING, value: MIXED })
        : arrayOf(STRING, MIXED);
    const fields = h.propertiesOf(instance, visibility);
    // A subclass may add properties.
    return makeArray(h.findClass(instance.name)?.isFinal ? { fields } : { fields, key: STRING, value: MIXED });
  });
}
