<?php
// DOM and SimpleXML.

/**
 * @template-covariant TNode of DOMNode|DOMNameSpaceNode = DOMNode
 * @implements IteratorAggregate<int, TNode>
 * @implements ArrayAccess<int, TNode|null>
 */
class DOMNodeList implements \ArrayAccess
{
    /** @var int<0, max> */
    public $length;

    /** @return TNode|null */
    public function item() {}

    /** @return Iterator<int, TNode> */
    public function getIterator() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template-covariant TNode of DOMNode = DOMNode
 * @implements IteratorAggregate<string, TNode>
 */
class DOMNamedNodeMap
{
    /** @var int<0, max> */
    public $length;

    /** @return TNode|null */
    public function item() {}

    /** @return TNode|null */
    public function getNamedItem() {}

    /** @return TNode|null */
    public function getNamedItemNS() {}

    /** @return Iterator<string, TNode> */
    public function getIterator() {}

    /** @return int<0, max> */
    public function count() {}
}

class DOMNode
{
    /** @var DOMNodeList<DOMNode> */
    public $childNodes;

    /** @var DOMNamedNodeMap<DOMAttr>|null */
    public $attributes;

    /**
     * Only a document has none.
     * @psalm-ignore-nullable-return
     */
    public $ownerDocument;

    /**
     * @template T of DOMNode
     * @param T $node
     * @return T|false
     */
    public function appendChild() {}

    /**
     * @template T of DOMNode
     * @param T $node
     * @return T|false
     */
    public function insertBefore() {}

    /**
     * @template T of DOMNode
     * @param T $child
     * @return T|false
     */
    public function removeChild() {}

    /**
     * @template T of DOMNode
     * @param T $child
     * @return T|false
     */
    public function replaceChild() {}

    /** @return static|false */
    public function cloneNode() {}
}

class DOMElement
{
    /**
     * It may be given null, and reads as a string.
     * @var string|null
     * @psalm-ignore-nullable-return
     * @unreflected
     */
    public $nodeValue;

    /**
     * @var DOMNamedNodeMap<DOMAttr>
     * @unreflected
     */
    public $attributes;

    /**
     * @var DOMDocument
     * @unreflected
     */
    public $ownerDocument;

    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagName() {}

    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagNameNS() {}

    /** @return list<string> */
    public function getAttributeNames() {}

    /** @return DOMAttr|DOMNameSpaceNode|false */
    public function getAttributeNode() {}

    /** @return DOMAttr|DOMNameSpaceNode|null */
    public function getAttributeNodeNS() {}

    /** @return DOMAttr|bool */
    public function setAttribute() {}
}

class DOMDocument
{
    /**
     * Only a document that is still empty has none.
     * @psalm-ignore-nullable-return
     */
    public $documentElement;

    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagName() {}

    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagNameNS() {}

    /** @return DOMElement|false */
    public function createElement() {}

    /** @return DOMElement|false */
    public function createElementNS() {}

    /** @return DOMAttr|false */
    public function createAttribute() {}

    /** @return DOMAttr|false */
    public function createAttributeNS() {}

    /** @return DOMCdataSection|false */
    public function createCDATASection() {}

    /** @return DOMEntityReference|false */
    public function createEntityReference() {}

    /** @return DOMProcessingInstruction|false */
    public function createProcessingInstruction() {}

    /**
     * @template T of DOMNode
     * @param T $node
     * @return T|false
     */
    public function importNode() {}
}

class DOMXPath
{
    /** @return DOMNodeList<DOMNode>|false */
    public function query() {}
}

/**
 * @implements RecursiveIterator<string, SimpleXMLElement>
 * @implements ArrayAccess<int|string, SimpleXMLElement|string|int|float|bool>
 */
class SimpleXMLElement implements \ArrayAccess
{
    /**
     * @unreflected
     * @psalm-ignore-nullable-return
     */
    public function __get(string $name): SimpleXMLElement|null {}

    /** @unreflected */
    public function __set(string $name, mixed $value): void {}

    /**
     * @unreflected
     * @tentative-return-type
     */
    public function offsetExists(mixed $offset): bool {}

    /**
     * @unreflected
     * @tentative-return-type
     * @psalm-ignore-nullable-return
     */
    public function offsetGet(mixed $offset): SimpleXMLElement|null {}

    /**
     * @unreflected
     * @tentative-return-type
     */
    public function offsetSet(mixed $offset, mixed $value): void {}

    /**
     * @unreflected
     * @tentative-return-type
     */
    public function offsetUnset(mixed $offset): void {}

    /** @return ($filename is null ? string|false : bool) */
    public function asXML() {}

    /** @return ($filename is null ? string|false : bool) */
    public function saveXML() {}

    /** @return list<SimpleXMLElement>|false|null */
    public function xpath() {}

    /** @return array<string, string> */
    public function getNamespaces() {}

    /** @return array<string, string>|false */
    public function getDocNamespaces() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @implements RecursiveIterator<string, SimpleXMLElement>
 * @until 7.4
 */
class SimpleXMLIterator {}

/**
 * @template T of SimpleXMLElement = SimpleXMLElement
 * @param class-string<T>|null $class_name
 * @return T|false
 */
function simplexml_load_string() {}

/**
 * @template T of SimpleXMLElement = SimpleXMLElement
 * @param class-string<T>|null $class_name
 * @return T|false
 */
function simplexml_load_file() {}

/**
 * @param-out list<array<string, mixed>> $values
 * @param-out array<string, list<int>> $index
 */
function xml_parse_into_struct() {}

class DOMImplementation
{
    /** @return DOMDocumentType */
    public function createDocumentType() {}

    /** @return DOMDocument */
    public function createDocument() {}
}
