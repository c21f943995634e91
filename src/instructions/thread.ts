import { contextAs, contextFieldIndex, promoteContext, threadForContext } from "../runtime/contexts.ts";
import { raise } from "../runtime/exception.ts";
import type { Struct } from "../runtime/struct.ts";
import { anyType, refType } from "../types/constructors.ts";
import { sameType } from "../types/equality.ts";
import { expectKind } from "../types/type.ts";
import { calleeType, checkReturnsNothing, sameScope } from "./calls.ts";
import { lines, printExample, resultExample, SAY } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { argumentsOf, callee, fitting } from "./record/operand.ts";
import { int64 } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

/** In a module without a context anything matches, so that the check can say what is missing. */
const contextRef = fitting<Struct | null>("ref<Context>", ({ context }) => (context ? refType(context) : anyType));

const NO_CONTEXT = "this module has no thread context; declare one with `context { ... }`";
const NO_SCOPE = "this function has no scope; give it one with `&scope=...`";

const CONTEXT_EXAMPLE = lines(
  "context { addr host }",
  "type PerHost = scope { host }",
  "",
  "void report() &scope=PerHost {",
  "    local ref<Context> current",
  "    current = thread.get_context",
  `    ${printExample("current", "<host=10.0.0.1>")}`,
  "}",
  "",
  "void dispatch_packet(addr source) &scope=PerHost {",
  "    thread.set_context (source)",
  "    thread.schedule report ()",
  "}",
  "---",
  "thread.schedule dispatch_packet (10.0.0.1) 1",
);

function checkJob(site: Site): Objection | undefined {
  return checkReturnsNothing(site, 0, "a scheduled function");
}

function checkScopes(site: Site): Objection | undefined {
  const [own, { scope }] = [site.within.scope, calleeType(site)];
  const otherwise = ", or name a thread as the third operand";
  if (!site.context) return { message: NO_CONTEXT + otherwise };
  if (!own) return { message: NO_SCOPE + otherwise };
  if (!scope)
    return { message: `the scheduled function has no scope; give it one with \`&scope=...\`${otherwise}`, operand: 0 };
  const missing = scope.context.fields.find(
    (field) =>
      scope.fields.includes(field.name) &&
      !(own.fields.includes(field.name) && contextFieldIndex(own.context, field) >= 0),
  );
  if (!missing) return undefined;
  const here = own.fields.includes(missing.name)
    ? "has another type in this module's context"
    : "is not in this function's scope";
  return { message: `the scheduled function's scope needs the field \`${missing.name}\`, which ${here}`, operand: 0 };
}

function checkNewContext({ context, within: { scope }, written: [{ elements }] }: Site): Objection | undefined {
  if (!context) return { message: NO_CONTEXT };
  if (!scope) return { message: NO_SCOPE };
  const unset = context.fields.find(
    ({ name }, index) =>
      scope.fields.includes(name) && elements && (elements.at(index)?.type.kind ?? "unset") === "unset",
  );
  return (
    unset && {
      message: `\`${unset.name}\` is in this function's scope, so the tuple cannot leave it unset`,
      operand: 0,
    }
  );
}

export const threadInstructions: Instruction[] = [
  instruction({
    name: "thread.id",
    doc: "The id of the virtual thread that runs this, or -1 in the main thread.",
    example: resultExample("int<64>", "thread.id", "-1"),
    targetAsOperand: true,
    operands: [],
    result: int64,
    run: ({ thread }) => thread.id,
  }),
  instruction({
    name: "thread.schedule",
    overload: "id",
    doc: "Queues a call as a job for the virtual thread with this positive id, and goes on. The job gets deep copies of the arguments, and that thread's own globals.",
    example: lines(SAY, 'thread.schedule say ("job") 1', printExample('"main"', "main"), "# expect: job"),
    raises: ["ValueError", "CloningNotSupported"],
    suspends: true,
    shares: "threads",
    operands: [callee("either"), argumentsOf(0), int64],
    check: checkJob,
    run: (target, args, id, machine) => {
      if (id <= 0) raise("ValueError", `a virtual thread's id must be positive, but this one is ${id}`);
      return machine.schedule(id, { callee: target, args }, null);
    },
  }),
  instruction({
    name: "thread.schedule",
    overload: "context",
    doc: "Queues a call as a job for the thread that the context picks: equal values in the fields of the function's scope always pick the same one.",
    example: CONTEXT_EXAMPLE,
    raises: ["NoThreadContext", "UndefinedValue", "CloningNotSupported"],
    suspends: true,
    shares: "threads",
    operands: [callee("either"), argumentsOf(0)],
    check: (site) => checkJob(site) ?? checkScopes(site),
    bind: (site) => {
      const scope = expectKind(calleeType(site).scope, "scope");
      const isSameScope = sameScope(expectKind(site.within.scope, "scope"), scope);
      return (target, args, machine) => {
        const own =
          machine.context ?? raise("NoThreadContext", "there is no context yet; set one with `thread.set_context`");
        const context =
          isSameScope && sameType(own.type, scope.context) ? own : promoteContext(machine.heap, own, scope);
        return machine.schedule(threadForContext(context), { callee: target, args }, context);
      };
    },
  }),
  instruction({
    name: "thread.get_context",
    doc: "The running job's thread context, not a copy of it; null if there is none.",
    example: CONTEXT_EXAMPLE,
    targetAsOperand: true,
    operands: [],
    result: contextRef,
    check: ({ context }) => (context ? undefined : { message: NO_CONTEXT }),
    bind: (site) => {
      const type = expectKind(site.context, "struct");
      return ({ heap, context }) => context && contextAs(heap, context, type);
    },
  }),
  instruction({
    name: "thread.set_context",
    doc: "Sets the thread context for the rest of the job, from a reference or a tuple. A `*` leaves out a field that is not in this function's scope.",
    example: CONTEXT_EXAMPLE,
    operands: [contextRef],
    check: checkNewContext,
    run: (context, machine) => {
      machine.context = context;
    },
  }),
];
