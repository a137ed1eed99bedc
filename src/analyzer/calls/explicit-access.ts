// `__get` and `__set` called by name, which reach the properties that `@property` describes.
import { propertyTypeOn } from '../../symbols/members/member-types.js';
import { findProperty } from '../../symbols/members/properties.js';
import type { Receivers } from '../../symbols/members/receivers.js';
import { findMagic } from '../../symbols/members/tags.js';
import { join } from '../../types/join.js';
import type { Type } from '../../types/model.js';
import { asClass } from '../../types/objects.js';
import type { Context } from '../context.js';
import { checkStoredValue } from '../expressions/property-writes.js';
import { viewpointOf } from '../viewpoint.js';
import type { MethodCall } from './methods.js';

/** Checks such a call. Gives the type that is read, if the docblocks tell. */
export function explicitAccess(ctx: Context, call: MethodCall, { objects, mixed }: Receivers): Type | undefined {
  const [key, value] = call.args;
  const isWrite = call.name === '__set';
  const name = (isWrite || call.name === '__get') && key?.type?.kind === 'string' ? key.type.value : undefined;
  if (name === undefined) return undefined;
  const types = objects.flatMap((receiver): Type[] => {
    const instance = receiver.parts.map(asClass).find(Boolean);
    const symbol = instance && ctx.h.findClass(instance.name);
    if (!instance || !symbol) return [];
    const described = findMagic(symbol, (magic) => (isWrite ? magic.writable : magic.readable).get(name));
    if (described) return [propertyTypeOn(ctx.h, described, instance, isWrite)];
    const found = findProperty(viewpointOf(ctx), receiver, name, isWrite);
    if (found.kind === 'missing' && found.isUnlisted) {
      const issue = isWrite ? 'UndefinedThisPropertyAssignment' : 'UndefinedThisPropertyFetch';
      ctx.report(issue, call.at, `${symbol.displayName} has no property $${name}`, {
        symbol: `${symbol.name}::$${name}`,
      });
    }
    return [];
  });
  if (!isWrite) return types.length > 0 && types.length === objects.length && !mixed ? join(ctx.h, types) : undefined;
  for (const type of types) {
    if (value?.type)
      checkStoredValue(ctx, value.at, { name: `$${name}` }, value.type, type, { mixed: 'MixedPropertyTypeCoercion' });
  }
  return undefined;
}
