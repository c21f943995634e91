/** What the compiler turns `b"..."` and `/.../` into. The costly part is done once, and each evaluation shares it. */
import { fromByteString } from "../runtime/byte-string.ts";
import { Bytes } from "../runtime/bytes/bytes.ts";
import { Storage } from "../runtime/bytes/storage.ts";
import type { Automaton } from "../runtime/regexp/automaton.ts";
import { compilePatterns, Regexp } from "../runtime/regexp/regexp.ts";
import type { Tuple } from "../runtime/value.ts";
import { regexpType } from "../types/constructors.ts";
import { bytesRef } from "./bytes-operands.ts";
import { instruction } from "./record/instruction.ts";
import { matching } from "./record/operand.ts";
import { bool, refTo, string } from "./record/signature.ts";

export const bytesLiteral = instruction({
  name: "build.bytes",
  doc: "Makes new bytes from a constant string that has a character for each byte.",
  operands: [string],
  result: bytesRef,
  bind: () => {
    let storage: Storage | undefined;
    return (content, { heap }) =>
      new Bytes(heap, (storage ??= Storage.constant(fromByteString(content))), 0, content.length);
  },
});

export const regexpLiteral = instruction({
  name: "build.regexp",
  doc: "Makes a new regexp from constants: its patterns, and whether it has `&nosub` and `&first_match`.",
  raises: ["PatternError"],
  operands: [matching<Tuple>("(patterns)", (type) => type.kind === "tuple"), bool, bool],
  result: refTo<Regexp>(regexpType),
  bind: () => {
    let automaton: Automaton | undefined;
    return (patterns, nosub, firstMatch, { heap }) => {
      automaton ??= compilePatterns(patterns.map(String), Object.freeze({ nosub, firstMatch }));
      return new Regexp(heap, automaton.attributes, automaton);
    };
  },
});
