import { Table, type TableCursor } from "../runtime/containers/table.ts";
import { containerBasics, containerOperands, tableIteration } from "./containers.ts";
import { lines, printExample, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { bool } from "./record/signature.ts";

const { container: set, anyContainer, element } = containerOperands<Table, NonNullable<TableCursor>>("set");

const SEEN = "local ref<set<addr>> seen = set<addr>(10.0.0.1, 10.0.0.2)";
const ADD_THIRD = "set.insert seen 10.0.0.3";

export const setInstructions: Instruction[] = [
  ...containerBasics({
    kind: "set",
    make: (heap, type) => new Table(heap, type),
    sizeDoc: "The number of elements in a set.",
    expiryDoc: "Finding an element with `exists` or `insert` is an access.",
    example: { declaration: SEEN, variable: "seen", insertion: ADD_THIRD, expired: "{ 10.0.0.1, 10.0.0.2 }" },
  }),
  ...tableIteration("set"),
  instruction({
    name: "set.insert",
    doc: "Adds an element. If an equal one is there already, that one stays, with its place and its timer.",
    example: lines(SEEN, ADD_THIRD, ADD_THIRD, printExample("seen", "{ 10.0.0.1, 10.0.0.2, 10.0.0.3 }")),
    operands: [set, element],
    run: (table, member) => table.insert(member, null),
  }),
  instruction({
    name: "set.exists",
    doc: "True if the set has the element.",
    example: lines(SEEN, resultExample("bool", "set.exists seen 10.0.0.2", "True")),
    operands: [set, element],
    result: bool,
    run: (table, member) => table.has(member),
  }),
  instruction({
    name: "set.remove",
    doc: "Removes an element and cancels its timer. An absent element is no error.",
    example: lines(SEEN, "set.remove seen 10.0.0.1", printExample("seen", "{ 10.0.0.2 }")),
    operands: [set, element],
    run: (table, member) => table.remove(member),
  }),
  instruction({
    name: "set.clear",
    doc: "Removes all elements and cancels their timers. The timeout stays.",
    example: lines(SEEN, "set.clear seen", printExample("seen", "{  }")),
    operands: [anyContainer],
    run: (table) => table.clear(),
  }),
];
