// What the generator knows of library.php and of PHP's own generic types: how to make each, and what to do with one.
//
// In a form, `@` is the value at hand, and `#[Type]` is any value of that type. `#?[Type]` marks a place that gives a
// closure's parameters their types. A template that the family lacks, such as `A`, is chosen anew at each use.
import { CONTRAVARIANT, COVARIANT, INVARIANT, VOID, define, parseType } from './types.mjs';

const SPL_LIST = {
  '@->push(#[T])': 'void',
  '@[] = #[T]': 'void',
  '@->top()': 'T',
  '@->push(...)': 'Closure(T): void',
};

/**
 * A use maps to the type of its result. `each` says that `foreach` gives `T`, and `usesAtOnce` how many uses are taken
 * together. The first maker is the simplest, and needs only smaller types.
 */
const TABLE = {
  'list<+T>': {
    native: 'array',
    each: true,
    parents: ['iterable<T>'],
    makers: [
      '[#[T]]',
      '[#[T]]',
      '[#[T], #[T]]',
      '[#[T], #[T]]',
      '[]',
      '[...#[list<T>], #[T]]',
      'array_merge([#[T]], #[list<T>])',
      'array_values(#[map<T>])',
      'array_map(#?[Closure(A): T], [#[A]])',
    ],
    uses: { 'last(@)': 'T' },
  },
  'map<+T>': {
    native: 'array',
    form: 'array<string, %>',
    each: true,
    makers: ["['k' => #[T]]", "['k' => #[T], 'l' => #[T]]", "['m' => #[T]] + #[map<T>]"],
  },
  'iterable<+T>': {
    native: 'iterable',
    form: 'iterable<int, %>',
    each: true,
    makers: ['#[list<T>]', '#[Stream<T>]', 'new \\ArrayIterator([#[T]])'],
  },
  'Source<+T>': {
    makers: ['#[Cell<T>]', 'new View(#[Closure(): T])', '#[Box<T>]->view()'],
    uses: { '@->get()': 'T', '@->get(...)': 'Closure(): T', 'pump(@, #[Sink<T>])': 'void' },
  },
  'Sink<-T>': {
    makers: ['#[Cell<T>]', 'new Drain(#[Closure(T): void])'],
    uses: { '@->set(#[T])': 'void', '@->set(...)': 'Closure(T): void', 'pump(#[Source<T>], @)': 'void' },
  },
  'Cell<T>': {
    parents: ['Source<T>', 'Sink<T>'],
    makers: ['new Cell(#[T])'],
    uses: { '@->get()': 'T', '@->set(#[T])': 'void', '@->set(...)': 'Closure(T): void' },
  },
  'Box<T>': {
    makers: ['new Box(#[T])', 'new Box(#[T])', 'Box::of(#[T])', 'boxed(#[T])', 'boxed(#[A])->map(#?[Closure(A): T])'],
    properties: { value: 'T' },
    uses: {
      '@->get()': 'T',
      '@->get(...)': 'Closure(): T',
      '@->view()': 'Source<T>',
      '@->set(#[T])': 'void',
      '@->set(value: #[T])': 'void',
      '@->with(#[T])': 'Box<T>',
      '@->set(...)': 'Closure(T): void',
      '@->setter()': 'Closure(T): void',
      '@->update(#?[Closure(T): T])': 'void',
      '@->swap(#[Box<T>])': 'void',
      '@->load(#[Source<T>])': 'void',
      '@->save(#[Sink<T>])': 'void',
      'store(@, #[T])': 'void',
    },
  },
  'Bag<T>': {
    makers: ['new Bag(#[list<T>])', 'new Bag([#[T]])', 'new Bag([])', 'new Bag()', 'Bag::none()'],
    properties: { items: 'list<T>' },
    uses: {
      '@->all()': 'list<T>',
      '@->each()': 'Stream<T>',
      '@->view()': 'Source<list<T>>',
      '@->add(#[T])': 'Bag<T>',
      '@->add(#[T])->add(#[T])': 'Bag<T>',
      '@->addAll(#[T], #[T])': 'void',
      '@->addAll(...#[list<T>])': 'void',
      'array_map(@->add(...), [#[T]])': 'list<Bag<T>>',
    },
  },
  'Signal<T>': {
    makers: ['new Signal([#[T]])', 'new Signal([#[T]])', 'new Signal()'],
    usesAtOnce: 3,
    uses: {
      '@->listen(#?[Closure(T): void])': 'void',
      '@->listen(#[Closure(T): void])': 'void',
      '@->emit(#[T])': 'void',
      '@->record(#[T])': 'void',
      '@->replay()': 'void',
      '@->history()': 'list<T>',
      '@->emit(...)': 'Closure(T): void',
    },
  },
  'Pair<+L, +R>': { usesAtOnce: 2, makers: ['new Pair(#[L], #[R])'], uses: { '@->left': 'L', '@->right': 'R' } },
  'Table<K, V>': {
    usesAtOnce: 2,
    makers: ['new Table()', 'new Table([[#[K], #[V]]])', 'new Table([couple(#[K], #[V])])'],
    uses: { '@->put(#[K], #[V])': 'void', '@->keys()': 'list<K>', '@->values()': 'list<V>' },
  },
  'SplQueue<T>': {
    native: '\\SplQueue',
    form: '\\SplQueue<%>',
    each: true,
    parents: ['iterable<T>'],
    makers: ['new \\SplQueue()'],
    uses: { ...SPL_LIST, '@->enqueue(#[T])': 'void' },
  },
  'SplStack<T>': {
    native: '\\SplStack',
    form: '\\SplStack<%>',
    each: true,
    makers: ['new \\SplStack()'],
    uses: SPL_LIST,
  },
  'ArrayObject<T>': {
    native: '\\ArrayObject',
    form: '\\ArrayObject<string, %>',
    each: true,
    makers: ["new \\ArrayObject(['k' => #[T]])", 'new \\ArrayObject([])', 'new \\ArrayObject()'],
    uses: {
      "@['k'] = #[T]": 'void',
      "@->offsetSet('l', #[T])": 'void',
      '@->getArrayCopy()': 'map<T>',
      '@->getIterator()': 'Cursor<T>',
    },
  },
  'Cursor<T>': {
    native: '\\ArrayIterator',
    form: '\\ArrayIterator<string, %>',
    each: true,
    makers: ['#[ArrayObject<T>]->getIterator()'],
    uses: { "@['k'] = #[T]": 'void' },
  },
  // `foreach` sends null, so a generator is either walked or sent to, never both.
  'Stream<+T>': {
    native: '\\Generator',
    form: '\\Generator<int, %, mixed, void>',
    each: true,
    parents: ['iterable<T>'],
    makers: ['#[Bag<T>]->each()'],
  },
  'Inbox<-T>': { native: '\\Generator', form: '\\Generator<int, int, %, void>', uses: { '@->send(#[T])': 'void' } },
};

const SIGNS = { '+': COVARIANT, '-': CONTRAVARIANT };

export const FAMILIES = {};

/** Splits a form into its texts and the holes between them. */
function readForm(form, result = 'void') {
  const holes = [];
  const text = form.replace(/#(\??)\[([^\]]*)\]/g, (_, mark, type) => {
    holes.push({ type: parseType(type, FAMILIES), givesTypes: mark === '?' });
    return '#';
  });
  return formOf(text, holes, parseType(result, FAMILIES));
}

export const formOf = (text, holes, result = VOID) => ({ pieces: text.split(/([@#])/), holes, result });

const rows = Object.entries(TABLE).map(([head, row]) => {
  const [name, ...templates] = head.match(/[+-]?\w+/g);
  const { parents = [], makers = [], uses = {}, properties = {}, ...traits } = row;
  FAMILIES[name] = define(name, {
    ...traits,
    templates: templates.map((each) => each.at(-1)),
    variances: templates.map((each) => SIGNS[each[0]] ?? INVARIANT),
  });
  return { family: FAMILIES[name], parents, makers, uses, properties };
});

// Families name each other, so their forms are read once all exist.
for (const { family, parents, makers, uses, properties } of rows) {
  family.parents = parents.map((parent) => parseType(parent, FAMILIES));
  family.makers = makers.map((form) => readForm(form));
  family.uses = Object.entries(uses).map(([form, result]) => readForm(form, result));
  family.properties = Object.entries(properties).map(([name, type]) => ({ name, type: parseType(type, FAMILIES) }));
}

const forms = (...texts) => texts.map((text) => readForm(text));

/** Detours that end in the value at hand, of any type `T`, or in another of that type. */
export const ROUTES = forms(
  'same(@)',
  'either(@, #[T])',
  '(flip() ? @ : #[T])',
  '(flip() ? #[T] : @)',
  '(match (roll()) { 0, 1 => @, default => #[T] })',
  '[@][0]',
  "['k' => @]['k']",
  'last([@])',
  'couple(@, #[A])[0]',
  '(new Pair(#[A], @))->right',
  '(new Box(@))->get()',
  '(fn() => @)()',
  'apply(fn($it) => $it, @)',
  'apply(same(...), @)',
);

export const [COALESCE, CLONE] = forms('(maybe(@) ?? #[T])', '(clone @)');

/** Calls of higher-order functions that give any type `T`. */
export const COMPUTATIONS = forms(
  'apply(#?[Closure(A): T], #[A])',
  "perform(['on' => #[A], 'call' => #?[Closure(A): T]])",
  'pipe(#[T], [#?[Closure(T): T], #?[Closure(T): T]])',
  'fold([#[A], #[A]], #[T], #?[Closure(T, A): T])',
  'array_reduce([#[A], #[A]], #?[Closure(T, A): T], #[T])',
  'compose(#[Closure(A): B], #?[Closure(B): T])(#[A])',
);
