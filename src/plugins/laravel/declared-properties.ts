// The properties that the framework fills, and that applications declare again to configure it.
import type { Syntax } from '../api/syntax.js';
import type { Member } from '../api/types.js';
import type { Topic } from './rules.js';
import { descendants, isFramework, isOwnProperty } from './syntax.js';

/** A test case gets its properties in `setUp`. */
function setInSetUp({ class: info, name }: Member): boolean {
  const assigns = (node: Syntax): boolean => node.kind === 'assign' && isOwnProperty(node.target, name);
  return descendants(info.method('setUp')?.body() ?? []).some(assigns);
}

export const DECLARED_PROPERTIES: Topic = {
  classes: {
    '*': { declared: (member) => (isFramework(member.class) ? { isSetLater: true, isSetting: true } : undefined) },
    'Illuminate\\Foundation\\Testing\\TestCase': {
      declared: (member) => (setInSetUp(member) ? { isSetLater: true } : undefined),
    },
  },
};
