// Tells the member lookup from where a member is accessed.

import type { Viewpoint } from '../symbols/members/viewpoint.js';
import { methodRule } from './calls/rules.js';
import type { Context } from './context.js';

export function viewpointOf(ctx: Context): Viewpoint {
  const { h, self, scope } = ctx;
  const { sealAllMethods, sealAllProperties } = ctx.check.settings;
  return {
    h,
    self,
    // Visibility is not checked where the class is not known yet: in a trait by itself, or in a closure to be bound.
    seesAll: self ? self.flavor === 'trait' : ctx.outer !== undefined && scope.get('$this') !== undefined,
    isForOtherClass: ctx.isInTrait && scope.state !== 'live',
    sealsByDefault: { methods: sealAllMethods, properties: sealAllProperties },
    hasPluginRule: (accessor, name, receiver) =>
      methodRule(ctx, accessor.owner.name, name, receiver.name) !== undefined,
  };
}
