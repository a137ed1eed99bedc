<?php
// The cursors of the mongodb extension. A document is an object or an array, as the type map says.

namespace MongoDB\Driver;

/** @extends \Traversable<int, array|object> */
interface CursorInterface {}

/** @implements \Iterator<int, array|object> */
class Cursor {}
