<?php
// The DOM classes of PHP 8.4.

namespace Dom;

/**
 * @template-covariant TNode of Node = Node
 * @implements \IteratorAggregate<int, TNode>
 */
class NodeList
{
    /** @return TNode|null */
    public function item() {}

    /** @return \Iterator<int, TNode> */
    public function getIterator() {}
}

/** @implements \IteratorAggregate<int, Element> */
class HTMLCollection {}

/** @implements \IteratorAggregate<string, Attr> */
class NamedNodeMap {}

/** @implements \IteratorAggregate<string, Entity|Notation> */
class DtdNamedNodeMap {}

/** @implements \IteratorAggregate<int, string> */
class TokenList {}

interface ParentNode
{
    /** @return NodeList<Element> */
    public function querySelectorAll();
}

class Element
{
    /** @return NodeList<Element> */
    public function querySelectorAll() {}
}

class Document
{
    /** @return NodeList<Element> */
    public function querySelectorAll() {}
}
