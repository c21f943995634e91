import * as v from "valibot";
import { ExactTimeSchema } from "./moment.ts";

const Positive = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const disabled = v.optional(v.boolean());

/** An omitted name, key or thread means any. */
export const BreakpointSchema = v.variant("kind", [
  v.object({
    kind: v.literal("line"),
    file: v.string(),
    line: Positive,
    /** Such as `n >= 3`. */
    condition: v.optional(v.string()),
    /** Stops only on this pass, counted from the start of the run among those where the condition holds. */
    hit: v.optional(Positive),
    disabled,
  }),
  v.object({
    kind: v.picklist(["change", "expiry"]),
    /** As the panels name it, which unlike its id survives an edit. */
    container: v.optional(v.string()),
    /** As the panels show it. */
    key: v.optional(v.string()),
    disabled,
  }),
  v.object({ kind: v.literal("timer"), callee: v.optional(v.string()), disabled }),
  v.object({ kind: v.literal("block"), thread: v.optional(v.string()), disabled }),
  v.object({ kind: v.literal("exception"), name: v.optional(v.string()), disabled }),
  v.object({ kind: v.literal("clock"), time: ExactTimeSchema, disabled }),
]);

export type Breakpoint = v.InferOutput<typeof BreakpointSchema>;
export type LineBreakpoint = Extract<Breakpoint, { kind: "line" }>;
