// The arguments and options of a console command, from its `$signature`.
import type { ClassInfo } from '../api/project.js';
import type { Syntax } from '../api/syntax.js';
import type { Call, CallRule } from '../api/types.js';
import { type Topic, methodsOf } from './rules.js';
import { quoted } from './spelling.js';
import { argumentOf, attributeOf, descendants, stringOf } from './syntax.js';
import { isAbsent, stringIn } from './types.js';

const COMMAND = 'Illuminate\\Console\\Command';

type Kind = 'argument' | 'option';
/** The type of each, in Psalm's syntax. */
type Inputs = Record<Kind, Map<string, string>>;

/** What every command has. */
const COMMON: Readonly<Record<Kind, readonly string[]>> = {
  argument: ['command'],
  option: ['help', 'silent', 'quiet', 'verbose', 'version', 'ansi', 'no-ansi', 'no-interaction', 'env', 'isolated'],
};

function parseSignature(signature: string): Inputs {
  const inputs: Inputs = { argument: new Map(), option: new Map() };
  for (const [, token = ''] of signature.matchAll(/\{\s*(.*?)\s*\}/g)) {
    const [, dashes, name = '', suffix = ''] =
      /^(--+)?(?:\w+\s*\|\s*)?([^=?*]*)(.*)/.exec(token.split(/\s+:\s+/)[0] ?? '') ?? [];
    const isList = /^[=?]?\*/.test(suffix);
    const mayBeNull = dashes ? suffix === '=' : suffix === '?';
    const type = isList ? 'list<string>' : dashes && !suffix ? 'bool' : mayBeNull ? 'string|null' : 'string';
    inputs[dashes ? 'option' : 'argument'].set(name.trim(), type);
  }
  return inputs;
}

/** Whether the command's own code adds inputs, or changes its signature. */
function addsInputs(info: ClassInfo | undefined): boolean {
  if (!info || info.name === COMMAND) return false;
  const adds = (node: Syntax): boolean =>
    (node.kind === 'property' && node.name === 'signature') ||
    (node.kind === 'method-call' && /^(add(Option|Argument)|specifyParameters|[gs]etDefinition)/.test(node.name ?? ''));
  return info.ownMethods().some((method) => descendants(method.body()).some(adds)) || addsInputs(info.parent);
}

function inputsOf({ project, self }: Call): Inputs | undefined {
  const info = self && project.classOf(self);
  if (!info || info.isAbstract) return undefined;
  return project.remember(`signature ${info.name}`, () => {
    const attribute = argumentOf(attributeOf(info, 'Illuminate\\Console\\Attributes\\Signature') ?? [], 0, 'signature');
    const signature = stringOf(attribute ?? info.property('signature')?.initializer());
    return signature === undefined ? undefined : parseSignature(signature);
  });
}

function inputRule(kind: Kind): CallRule {
  return {
    returns(call) {
      const { project, self, args } = call;
      const inputs = inputsOf(call)?.[kind];
      if (!inputs) return undefined;
      if (isAbsent(project, args[0])) {
        const fields = Array.from(inputs, ([name, type]) => `${quoted(name)}: ${type}, `);
        return project.parseType(`array{${fields.join('')}...<string, array|string|bool|null>}`);
      }
      const name = stringIn(project, args[0]);
      if (name === undefined) return undefined;
      const type = inputs.get(name);
      const info = self && project.classOf(self);
      if (type === undefined && !COMMON[kind].includes(name) && !addsInputs(info))
        call.report('InvalidArgument', `The signature of ${info?.name} has no ${kind} ${name}`, 0);
      return type === undefined ? undefined : project.parseType(type);
    },
  };
}

export const COMMANDS: Topic = {
  methods: {
    [methodsOf(COMMAND, 'argument arguments')]: inputRule('argument'),
    [methodsOf(COMMAND, 'option options')]: inputRule('option'),
  },
};
