/** Explains a word that stands where an instruction should, and is none. */
import { MNEMONICS, overloadsOf } from "../../instructions/table.ts";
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
    not: "bool.not",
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
    "vector.length": "vector.size",
    "channel.send": "channel.write",
    "channel.receive": "channel.read",
  }),
);

/** The instruction for an operation on a variable of this family. */
function memberOf(family: string, operation: string): string | undefined {
  const name = `${family}.${operation}`;
  return overloadsOf(name).length > 0 ? name : MEANT.get(name);
}

export function reportUnknownMnemonic(scope: Scope, { mnemonic, operands, target }: tree.Instruction): void {
  const { analysis } = scope;
  const { text, span } = mnemonic;
  const symbol = lookUp(scope, text);
  if (symbol) {
    analysis.refer(mnemonic, symbol);
    if (symbol.kind !== "function") {
      const rule = target ? ", so no operands can follow it" : ", not an instruction";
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
  if (/^print|^console\.log$/.test(text)) return analysis.error(span, `${message}; write \`call Hilti::print(...)\``);
  if (text === "break" || text === "continue") {
    return analysis.error(span, `${message}; write \`jump ${text === "break" ? LOOP_END : LOOP_NEXT}\` in a \`for\``);
  }
  // `seen.insert(x)` and `flow.count`.
  const [owner, member] = text.split(".");
  const family = member && familyOf(scope, owner);
  const method = family && memberOf(family, family === "struct" ? "get" : member);
  if (method) return analysis.error(span, `${message}; write \`${method} ${owner} ...\``);
  if (analysis.mayBeLost(text)) return;
  const meant = text === "return" && operands.length === 0 ? "return.void" : MEANT.get(text);
  if (meant) suggest(analysis, span, message, meant);
  else reportMisspelt(analysis, mnemonic, message, () => MNEMONICS);
}
