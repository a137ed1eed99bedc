// Presents the body being checked to the member lookup.

import type { Viewpoint } from '../symbols/members/viewpoint.js';
import { methodRule } from './calls/rules.js';
import type { Context } from './context.js';

export function viewpointOf(ctx: Context): Viewpoint {
  const { h, self, scope } = ctx;
  const { sealAllMethods, sealAllProperties } = ctx.check.settings;
  return {
    h,
    self,
    // A trait by itself has no class yet, and a closure that has `$this` outside any class will be bound to one.
    seesAll: self ? self.flavor === 'trait' : ctx.outer !== undefined && scope.get('$this') !== undefined,
    isForOtherClass: ctx.isInTrait && scope.state !== 'live',
    sealsByDefault: { methods: sealAllMethods, properties: sealAllProperties },
    hasPluginRule: (accessor, name, receiver) =>
      methodRule(ctx, accessor.owner.name, name, receiver.name) !== undefined,
  };
}
