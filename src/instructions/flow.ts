import type { Union, Value } from "../runtime/value.ts";
import { anyType } from "../types/constructors.ts";
import { quoted } from "../types/spelling.ts";
import { bytesRef } from "./bytes-operands.ts";
import { calleeResult, checkCallScope } from "./calls.ts";
import { lines, printExample, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { argumentsOf, callee, clauses, fitting, label, matching } from "./record/operand.ts";
import { anyValue, bool, typeOf } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const DOUBLE = lines("int<64> twice(int<64> n) {", "    n = int.add n n", "    return.result n", "}");

function branchExample(branch: string, skipped: string, taken: string): string {
  return lines(
    branch,
    `@${skipped}:`,
    `call Hilti::print("${skipped}")`,
    `@${taken}:`,
    printExample(`"${taken}"`, taken),
  );
}

function checkReturnVoid({ within: { result, isHook } }: Site): Objection | undefined {
  if (isHook || result.kind === "void") return undefined;
  return { message: `this function must return ${quoted(result)}; use \`return.result\`` };
}

function checkReturnResult({ within: { result, isHook } }: Site): Objection | undefined {
  if (isHook) return { message: "a hook cannot use `return.result`; give its result with `hook.stop`" };
  return result.kind === "void" ? { message: "a `void` function returns no value; use `return.void`" } : undefined;
}

export const flowInstructions: Instruction[] = [
  instruction({
    name: "jump",
    doc: "Goes on at a label. In a `for`, `@__LOOP_END` leaves the loop and `@__LOOP_NEXT` starts its next round.",
    example: branchExample("jump @done", "skipped", "done"),
    operands: [label],
    lowering: "jump",
  }),
  instruction({
    name: "if.else",
    doc: "Goes to the first label if the condition is True, and to the second if it is not.",
    example: branchExample("if.else False @yes @no", "yes", "no"),
    operands: [bool, label, label],
    lowering: "branch",
  }),
  instruction({
    name: "switch",
    doc: "Goes to the label of the first key that equals the value, or to the label in front of the list if none does.",
    example: branchExample("switch 53/udp @other ((80/tcp, @other), (53/udp, @dns))", "other", "dns"),
    operands: [anyValue, label, clauses("((key, label), ...)", typeOf(0), "label")],
    lowering: "switch",
  }),
  instruction({
    name: "dispatch",
    doc: "Goes to the label given for the type of the field that a union holds, or to the label in front of the list if there is none.",
    example: lines(
      'local union<int<64>, string> reply = union("gone")',
      branchExample("dispatch reply @other ((string, @text))", "other", "text"),
    ),
    operands: [
      matching<Union>("union", (type) => type.kind === "union"),
      label,
      clauses("((type, label), ...)", "type", "label"),
    ],
    lowering: "dispatch",
  }),
  instruction({
    name: "call",
    overload: "function",
    doc: "Calls a function. Arguments left out at the end take their defaults, and a result must be assigned to a target.",
    example: resultExample("int<64>", "call twice(21)", "42", DOUBLE),
    operands: [callee("function"), argumentsOf(0)],
    result: calleeResult,
    check: checkCallScope,
    lowering: "call",
  }),
  instruction({
    name: "return.void",
    doc: "Leaves a `void` function. In a hook it ends only this body, and the next one runs.",
    example: lines(printExample('"reached"', "reached"), "return.void", 'call Hilti::print("never reached")'),
    operands: [],
    check: checkReturnVoid,
    lowering: "return",
  }),
  instruction({
    name: "return.result",
    doc: "Leaves a function, and gives its caller the value.",
    example: resultExample("int<64>", "call twice(4)", "8", DOUBLE),
    // Where no value is wanted any matches, so that the check can say so.
    operands: [
      fitting<Value>("R", ({ within }) => (within.isHook || within.result.kind === "void" ? anyType : within.result)),
    ],
    check: checkReturnResult,
    lowering: "return",
  }),
  instruction({
    name: "yield",
    doc: "Lets the other waiting jobs run. This job then goes on, with its calls, locals and `try` blocks as they were.",
    example: lines(
      "void work(string name) {",
      "    call Hilti::print(name)",
      "    yield",
      "    call Hilti::print(name)",
      "}",
      "---",
      'thread.schedule work ("a") 1',
      'thread.schedule work ("b") 1',
      ...["a", "b", "a", "b"].map((name) => `# expect: ${name}`),
    ),
    suspends: true,
    shares: "threads",
    operands: [],
    run: (machine) => machine.yield(),
  }),
  instruction({
    name: "yield.until",
    doc: "Suspends the job until the bytes are appended to, frozen or unfrozen.",
    example: lines(
      'global ref<bytes> input = b""',
      "",
      "void parse() {",
      "    yield.until input",
      `    ${printExample("input", "GET")}`,
      "}",
      "",
      "void feed() {",
      '    bytes.append input b"GET"',
      "}",
      "---",
      "thread.schedule parse () 1",
      "thread.schedule feed () 1",
    ),
    suspends: true,
    shares: "threads",
    operands: [bytesRef],
    run: (input, machine) => machine.yield(input),
  }),
];
