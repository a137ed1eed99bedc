// `Job::dispatch(...)` and `Event::dispatch(...)` pass their arguments to the constructor.
import type { ParameterInfo } from '../api/project.js';
import type { CallOutline, CallRule } from '../api/types.js';
import { isOverridden, methodsOf, type Topic } from './rules.js';
import { argumentOf } from './syntax.js';

const TRAITS = ['Illuminate\\Foundation\\Bus\\Dispatchable', 'Illuminate\\Foundation\\Events\\Dispatchable'];

function constructorParams({ project, self, name }: CallOutline): readonly ParameterInfo[] | undefined {
  const info = self && project.classOf(self);
  const constructor = info && !info.isAbstract && !isOverridden(info, name) ? info.method('__construct') : undefined;
  return self && constructor && project.signatureOf(constructor.typeOn(self))?.params;
}

/** `leading` arguments come before the constructor's. */
function constructing(leading: number): CallRule {
  return {
    params(call) {
      const params = constructorParams(call);
      const positional = call.written.filter(({ name, spread }) => name === undefined && !spread).length;
      return params && [...Array<undefined>(leading), ...params.map(({ type }) => type)].slice(0, positional);
    },
    returns(call) {
      const { written, self, project } = call;
      const isGiven = ({ name }: ParameterInfo, position: number): boolean =>
        argumentOf(written, leading + position, name) !== undefined;
      const missing = constructorParams(call)?.find((param, position) => !param.optional && !isGiven(param, position));
      if (self && missing && !written.some(({ spread }) => spread))
        call.report(
          'TooFewArguments',
          `${project.classOf(self)?.name}::__construct needs an argument for $${missing.name}`,
        );
      return undefined;
    },
  };
}

export const DISPATCHING: Topic = {
  methods: {
    [methodsOf(TRAITS, 'dispatch dispatchSync dispatchAfterResponse broadcast')]: constructing(0),
    [methodsOf(TRAITS, 'dispatchIf dispatchUnless')]: constructing(1),
  },
};
