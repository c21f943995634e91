import type { Value } from "../runtime/value.ts";
import { anyType } from "../types/constructors.ts";
import { quoted } from "../types/spelling.ts";
import { calleeResult, checkCallScope } from "./calls.ts";
import { lines, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { argumentsOf, callee, fitting, optional } from "./record/operand.ts";
import { bool, int64 } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const ALERT = lines(
  "hook void alert() &group=7 {",
  '    call Hilti::print("mail")',
  "}",
  "",
  "hook void alert() &priority=1 {",
  '    call Hilti::print("log")',
  "}",
  "---",
);
const BOTH_RUN = lines("hook.run alert ()", "# expect: log", "# expect: mail");

function checkStop({ within: { isHook, result }, operands }: Site): Objection | undefined {
  if (!isHook)
    return {
      message: "`hook.stop` can only be used in a hook; leave a function with `return.void` or `return.result`",
    };
  if (result.kind === "void") {
    return operands.length > 0 ? { message: "a `void` hook has no result to give", operand: 0 } : undefined;
  }
  return operands.length === 0
    ? { message: `\`hook.stop\` must give this hook's result, of type ${quoted(result)}` }
    : undefined;
}

export const hookInstructions: Instruction[] = [
  instruction({
    name: "hook.run",
    doc: "Runs the bodies of a hook, highest priority first. The target changes only if one of them stops the hook.",
    example: lines(ALERT, BOTH_RUN),
    shares: "hookGroups",
    operands: [callee("hook"), argumentsOf(0)],
    result: calleeResult,
    check: checkCallScope,
    lowering: "call",
  }),
  instruction({
    name: "hook.stop",
    doc: "Ends this body and skips the hook's remaining ones. In a hook that has a result, the operand is that result.",
    example: resultExample("string", "hook.run verdict ()", "drop", 'hook string verdict() {\n    hook.stop "drop"\n}'),
    // Where no value is wanted any matches, so that the check can say so.
    operands: [
      optional(
        fitting<Value>("R", ({ within }) => (within.isHook && within.result.kind !== "void" ? within.result : anyType)),
      ),
    ],
    check: checkStop,
    lowering: "stop",
  }),
  instruction({
    name: "hook.disable_group",
    doc: "Makes every hook skip its bodies of this `&group`, in all threads.",
    example: lines(ALERT, "hook.disable_group 7", "hook.run alert ()    # expect: log"),
    shares: "hookGroups",
    operands: [int64],
    run: (group, machine) => void machine.disabledHookGroups.set(group, true),
  }),
  instruction({
    name: "hook.enable_group",
    doc: "Lets the bodies of this `&group` run again, however often it was disabled.",
    example: lines(ALERT, "hook.disable_group 7", "hook.enable_group 7", BOTH_RUN),
    shares: "hookGroups",
    operands: [int64],
    run: (group, machine) => void machine.disabledHookGroups.delete(group),
  }),
  instruction({
    name: "hook.group_enabled",
    doc: "True unless the group is disabled. All groups start enabled.",
    example: resultExample("bool", "hook.group_enabled 7", "True"),
    shares: "hookGroups",
    operands: [int64],
    result: bool,
    run: (group, machine) => !machine.disabledHookGroups.has(group),
  }),
];
