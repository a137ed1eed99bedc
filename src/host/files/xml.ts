// Reads an XML file into a plain tree. No entity is expanded but XML's own five and character references.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { fieldsOf, listOf } from '../../engine/untyped-data.js';
import { InputError, messageOf } from '../../issues/input-error.js';
import { readText } from './disk.js';

export interface Element {
  /** Without a namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Element[];
  readonly text: string;
  /** The file that holds it, for messages. */
  readonly path: string;
}

/** The keys under which the parser puts what is not a child element. */
const [ATTRIBUTES, TEXT, CDATA] = [':@', '#text', '#cdata'];
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

export function readXml(path: string, rootName?: string): Element {
  const text = readText(path);
  if (/^(?:[^<]|<[?!])*<!ENTITY/.test(text))
    throw new InputError(`${path} declares an XML entity, which Canticle does not expand`);
  const validity = XMLValidator.validate(text);
  if (validity !== true)
    throw new InputError(`${path} is not valid XML at line ${validity.err.line}: ${validity.err.msg}`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignorePiTags: true,
    ignoreDeclaration: true,
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    cdataPropName: CDATA,
  });
  let root: Element | undefined;
  try {
    [root] = elementsOf(parser.parse(text), path);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${messageOf(error)}`);
  }
  if (!root) throw new InputError(`${path} has no XML element`);
  if (rootName !== undefined && root.name !== rootName)
    throw new InputError(`The root element of ${path} must be <${rootName}>`);
  return root;
}

export function childrenOf(parents: readonly Element[], ...names: string[]): Element[] {
  return parents.flatMap(({ children }) => children.filter(({ name }) => names.includes(name)));
}

export function requiredAttribute({ name, attributes, path }: Element, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw new InputError(`A <${name}> in ${path} has no ${attribute} attribute`);
  return value;
}

function elementsOf(nodes: unknown, path: string): Element[] {
  return listOf(nodes)
    .map(fieldsOf)
    .flatMap((node) => {
      const tag = Object.keys(node).find((key) => ![ATTRIBUTES, TEXT, CDATA].includes(key));
      if (tag === undefined) return [];
      const attributes = Object.entries(fieldsOf(node[ATTRIBUTES])).map(
        ([name, value]) => [name, decode(String(value))] as const,
      );
      const name = tag.slice(tag.indexOf(':') + 1);
      return [
        {
          name,
          attributes: Object.fromEntries(attributes),
          children: elementsOf(node[tag], path),
          text: textOf(node[tag], decode),
          path,
        },
      ];
    });
}

function textOf(nodes: unknown, read: (text: string) => string): string {
  return listOf(nodes)
    .map(fieldsOf)
    .map((node) => (CDATA in node ? textOf(node[CDATA], String) : read(String(node[TEXT] ?? ''))))
    .join('');
}

function decode(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g,
    (reference, name?: string, digits?: string) => {
      if (name !== undefined) return ENTITIES[name] ?? reference;
      const code = Number(`0${digits}`);
      return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : reference;
    },
  );
}
