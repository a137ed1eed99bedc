// The class of the dates that the framework makes.
import type { Project } from '../api/project.js';
import type { Type } from '../api/types.js';
import { argumentOf, descendants, stringOf } from './syntax.js';

export function dateType(project: Project): Type {
  return project.remember('date', () => {
    const calls = descendants(project.filesWith('Date::use').flatMap((path) => project.readPhp(path) ?? []));
    const chosen = calls.flatMap((node) => {
      const isChoice =
        node.kind === 'static-call' && /(^|\\)Date$/.test(node.class ?? '') && /^use(Class)?$/.test(node.name ?? '');
      return (isChoice && project.findClass(stringOf(argumentOf(node.args, 0)) ?? '')?.type()) || [];
    });
    return chosen.length > 0 ? project.union(chosen) : project.parseType('Illuminate\\Support\\Carbon');
  });
}
