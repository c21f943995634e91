/** Explains a word that stands where an instruction should, and is none. */
import { MNEMONICS, overloadsOf } from "../../instructions/table.ts";
import { replacement } from "../../syntax/token.ts";
import type * as tree from "../../syntax/tree.ts";
import { reportMisspelt, suggest } from "../analysis/suggestions.ts";
import { describeKind, type Scope } from "../analysis/symbols.ts";
import { familyOf } from "../habits/line.ts";
import { lookUp, LOOP_END, LOOP_NEXT } from "../scopes/lookup.ts";

/** What people write who know other languages, or other parts of this one. */
const MEANT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    return: "return.result",
    goto: "jump",
    pass: "nop",
    assert: "debug.assert",
    raise: "exception.throw",
    throw: "exception.throw",
    "map.contains": "map.exists",
    "map.has": "map.exists",
    "map.put": "map.insert",
    "map.set": "map.insert",
    "map.delete": "map.remove",
    "set.add": "set.insert",
    "set.contains": "set.exists",
    "set.has": "set.exists",
    "set.delete": "set.remove",
    "int.lt": "int.slt",
    "int.gt": "int.sgt",
    "int.lte": "int.sleq",
    "int.gte": "int.sgeq",
    "int.leq": "int.sleq",
    "int.geq": "int.sgeq",
    "vector.push": "vector.push_back",
    "vector.append": "vector.push_back",
    "list.push": "list.push_back",
    "channel.send": "channel.write",
    "channel.receive": "channel.read",
  }),
);

/** Words that more than one word replaces. */
const IDIOMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    break: `\`jump ${LOOP_END}\` in a \`for\`, or else jump to a label`,
    continue: `\`jump ${LOOP_NEXT}\` in a \`for\`, or else jump to a label`,
    sleep: "`call Hilti::sleep(1.0)`",
    str: '`call Hilti::fmt("%s", (x))`',
  }),
);

export const PRINTING_WORDS = /^(?:print(?:f|ln)?|puts|console\.log|Hilti\.print)$/;

/** The instruction for an operation on a variable of this family. */
function memberOf(family: string, operation: string): string | undefined {
  const names = /^(?:len|length|size)$/.test(operation) ? ["size", "length"] : [operation, `s${operation}`];
  return names
    .map((name) => MEANT.get(`${family}.${name}`) ?? `${family}.${name}`)
    .find((name) => overloadsOf(name).length > 0);
}

/** The operands, or what stands in their one pair of parentheses. */
function argumentsOf({ analysis }: Scope, { operands }: tree.Instruction): string[] {
  const values = operands.length === 1 && operands[0].kind === "tuple" ? operands[0].elements : operands;
  return values.map(({ span }) => analysis.file.text.slice(span.start, span.end));
}

/** Reports `seen.insert(x)` and `flow.count`, and says whether it was one of these. */
function reportMember(scope: Scope, written: tree.Instruction): boolean {
  const { text, span } = written.mnemonic;
  const [owner, member] = text.split(".");
  const family = member && familyOf(scope, owner);
  if (!family) return false;
  const mnemonic = memberOf(family, member);
  const code =
    family === "struct" && written.operands.length === 0
      ? `struct.get ${owner} "${member}"`
      : mnemonic && [mnemonic, owner, ...argumentsOf(scope, written)].join(" ");
  const advice = code ? `write \`${code}\`` : `the instructions for \`${owner}\` start with \`${family}.\``;
  const fixes = code ? replacement(`Write ${code}`, { start: span.start, end: written.span.end }, code) : undefined;
  scope.analysis.error(span, `a dot cannot follow a variable; ${advice}`, fixes);
  return true;
}

export function reportUnknownMnemonic(scope: Scope, written: tree.Instruction): void {
  const { mnemonic, operands, target } = written;
  const { analysis } = scope;
  const { text, span } = mnemonic;
  const symbol = lookUp(scope, text);
  if (symbol) {
    analysis.refer(mnemonic, symbol);
    if (symbol.kind !== "function") {
      const advice =
        symbol.kind === "type" && symbol.type?.kind === "struct"
          ? `; write \`new ${text}\`, or a tuple of its fields`
          : "";
      const rule = target ? `, so no operands can follow it${advice}` : ", not an instruction";
      return analysis.error(span, `\`${text}\` is ${describeKind(symbol)}${rule}`);
    }
    const caller = symbol.declaration.role === "hook" ? "hook.run" : "call";
    const fix = { title: `Add ${caller}`, edits: [{ span, text: `${caller} ${text}` }] };
    return analysis.error(
      span,
      `\`${text}\` is ${describeKind(symbol)}, not an instruction; write \`${caller} ${text}(...)\``,
      [fix],
    );
  }
  const message = `unknown instruction \`${text}\``;
  const idiom = PRINTING_WORDS.test(text) ? "`call Hilti::print(...)`" : IDIOMS.get(text);
  if (idiom) return analysis.error(span, `${message}; write ${idiom}`);
  if (reportMember(scope, written) || analysis.mayBeLost(text)) return;
  const family = familyOf(scope, argumentsOf(scope, written).at(0) ?? "");
  const meant =
    text === "return" && operands.length === 0
      ? "return.void"
      : (MEANT.get(text) ?? (family && memberOf(family, text)));
  if (meant) suggest(analysis, span, message, meant);
  else reportMisspelt(analysis, mnemonic, message, () => MNEMONICS);
}
