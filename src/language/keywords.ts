/** The reserved words that the editor offers and explains. Snippets have the usual `${1:placeholder}` syntax. */

export interface Keyword {
  readonly doc: string;
  readonly snippet?: string;
}

function table(rows: Record<string, readonly [doc: string, snippet?: string]>): ReadonlyMap<string, Keyword> {
  return new Map(Object.entries(rows).map(([word, [doc, snippet]]) => [word, { doc, snippet }]));
}

export const VALUE_TYPES = table({
  addr: ["An IPv4 or IPv6 address, such as `10.0.0.1`."],
  bool: ["`True` or `False`."],
  caddr: ["The address of a function."],
  double: ["A 64-bit floating-point number, such as `2.5`."],
  int: ["A whole number of 8, 16, 32 or 64 bits, which wraps around.", "int<${1:64}>"],
  interval: ["A length of time, such as `interval(2.5)` for two and a half seconds."],
  iterator: ["A position in bytes, a container or a packet source.", "iterator<$1>"],
  net: ["A range of addresses, such as `10.0.0.0/8`."],
  port: ["A port number with its protocol, such as `80/tcp`."],
  ref: ["A reference to an object on the heap, or `Null`.", "ref<$1>"],
  string: ["Unicode text that never changes."],
  time: ["A point in time, such as `time(60.0)`, in seconds since 1970."],
  tuple: ["A fixed number of values, each with its own type.", "tuple<$1>"],
  void: ["The result of a function that gives no value."],
});

/** Variables hold these only through `ref<>`. */
export const HEAP_TYPES = table({
  bytes: ['A sequence of raw bytes that can grow, such as `b"GET"`.'],
  callable: ["A function with some of its arguments already bound.", "callable<${1:void}>"],
  channel: ["A queue through which threads pass values.", "channel<$1>"],
  classifier: ["Rules that map packet fields to values.", "classifier<${1:Rule}, ${2:bool}>"],
  file: ["A file that the program writes."],
  iosrc: ["A source of packets.", "iosrc<${1:Hilti::IOSrc::PcapOffline}>"],
  list: ["A linked list, whose elements can expire.", "list<$1>"],
  map: ["A table from keys to values, whose entries can expire.", "map<$1, $2>"],
  match_token_state: ["How far an incremental token match has come."],
  regexp: ["A regular expression, or a set of them, such as `/a+b/`."],
  set: ["A collection of distinct values, which can expire.", "set<$1>"],
  timer: ["A call that waits for a timer manager to reach a certain time."],
  timer_mgr: ["A clock that the program advances, with the timers that wait on it."],
  vector: ["An array that grows as needed.", "vector<$1>"],
});

/** What follows `type Name =`. */
export const TYPE_FORMS = table({
  bitset: ["A set of named flags.", "bitset { ${1:First}, ${2:Second} }"],
  enum: ["One of several named labels, or `Undef`.", "enum { ${1:First}, ${2:Second} }"],
  exception: ["A kind of exception, which may carry a value and descend from another."],
  overlay: ["A layout of fields that are read straight from bytes.", "overlay {\n\t$0\n}"],
  scope: ["The fields of the thread context that choose a function's thread.", "scope { $1 }"],
  struct: ["An object with named fields, each of which may be unset.", "struct {\n\t$0\n}"],
  union: ["A value of one of several types.", "union {\n\t$0\n}"],
});

export const STEP_KEYWORDS = table({
  for: ["Runs a block once for each element.", "for ( ${1:item} in ${2:items} ) {\n\t$0\n}"],
  try: ["Runs a block and hands its exceptions to a `catch`.", "try {\n\t$1\n}\ncatch {\n\t$0\n}"],
});

export const BODY_KEYWORDS = table({
  catch: [
    "Handles the exceptions of one type from the `try` block before it.",
    "catch ( ref<${1:Hilti::Exception}> ${2:error} ) {\n\t$0\n}",
  ],
  local: ["Declares a variable of this function: its type, then its name."],
});

export const MODULE_KEYWORDS = table({
  const: ["Names a literal value."],
  context: ["Declares the fields that a job carries, from which its thread is chosen.", "context {\n\t$0\n}"],
  declare: ["Declares a function, hook or global that is defined elsewhere."],
  export: ["Lets other modules and the host use a name."],
  global: ["Declares a variable of the module. Each virtual thread has its own copy."],
  hook: ["Adds a body to a hook. `hook.run` runs all of them, by priority."],
  import: ["Makes the names of another module known, as `Module::name`."],
  init: ["Marks a function that runs before `Main::run`."],
  module: ["Names the module. A file starts with it."],
  type: ["Gives a type a name."],
});

export function keywordDoc(word: string): string | undefined {
  const tables = [VALUE_TYPES, HEAP_TYPES, TYPE_FORMS, STEP_KEYWORDS, BODY_KEYWORDS, MODULE_KEYWORDS];
  return tables.find((keywords) => keywords.has(word))?.get(word)?.doc;
}
