// The types of `get_class($object)` and `$object::class`.
import type { Hierarchy } from './hierarchy.js';
import type { Type } from './model.js';
import { asClass, CLASS_STRING, classString, classType } from './objects.js';
import { classStringOf } from './substitute.js';
import { mapMembers } from './union.js';

/** The name of an object's class. That of a final class is known exactly. */
export function classNameOf(h: Hierarchy, object: Type): Type {
  return mapMembers(object, (atom) => {
    const instance = asClass(atom);
    if (instance && h.findClass(instance.name)?.isFinal && !instance.isStatic)
      return classString(classType(instance.name), true);
    return atom.kind === 'mixed' ? CLASS_STRING : classStringOf(h, atom);
  });
}
