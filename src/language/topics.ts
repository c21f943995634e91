/** The reference's entries on the language itself. A test runs each example, as it does the instructions'. */
import { lines, printExample } from "../instructions/example.ts";
import { knownInstruction } from "../instructions/table.ts";

export interface Topic {
  readonly name: string;
  /** What else one might search for. */
  readonly keywords: string;
  readonly signature: string;
  readonly doc: string;
  /** Written as an instruction's is. */
  readonly example?: string;
}

export const TOPICS: readonly Topic[] = [
  {
    name: "modules",
    keywords: "module import export",
    signature: "module Name",
    doc: "A program starts at `run` in module `Main`. `import` makes the names of another module known, as `Module::name`.",
    example: knownInstruction("Hilti::print").example,
  },
  {
    name: "variables",
    keywords: "variable global local",
    signature: "local type name [= value]",
    doc: "A variable is `local` to a function, or `global`. A `ref` starts as null, so first give it an object with `new`.",
    example: lines(
      "global ref<set<addr>> seen",
      "---",
      "local addr host = 10.0.0.1",
      "seen = new set<addr>",
      "set.insert seen host",
      printExample("seen", "{ 10.0.0.1 }"),
    ),
  },
  {
    name: "functions",
    keywords: "function",
    signature: "type name(type parameter, ...) { ... }",
    doc: "A function is run with `call`, and gives its result with `return.result`. Calls do not nest.",
    example: knownInstruction("call/function").example,
  },
  {
    name: "branches",
    keywords: "label if else",
    signature: "@label:",
    doc: "`if.else` and `jump` go to labels. A block falls through to the next label, unless it ends in a jump or a return.",
    example: lines(
      "if.else True @yes @no",
      "@yes:",
      printExample('"yes"', "yes"),
      "@no:",
      printExample('"falls through"', "falls through"),
    ),
  },
  {
    name: "loops",
    keywords: "loop for while",
    signature: "for ( x in items ) { ... }",
    doc: "`for` runs a block once for each element. Any other loop jumps back to a label.",
    example: lines(
      "local int<64> n",
      "local bool ok",
      "@again:",
      "n = incr n",
      "ok = int.slt n 3",
      "if.else ok @again @done",
      "@done:",
      printExample("n", "3"),
    ),
  },
  {
    name: "comparisons",
    keywords: "compare comparing == != < > <= >=",
    signature: "bool = equal a b",
    doc: "HILTI has no operators; use `equal`, `unequal`, `int.slt`, `int.sleq`, `int.sgt`, `int.sgeq`, `double.lt` and the like.",
    example: knownInstruction("int.slt").example,
  },
  {
    name: "exceptions",
    keywords: "exception try catch",
    signature: "try { ... } catch { ... }",
    doc: "An exception goes to the `catch` that fits its type best, or else ends the program.",
    example: knownInstruction("exception.throw").example,
  },
];
