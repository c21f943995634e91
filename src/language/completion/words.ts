/** The completion items that no program declares: mnemonics, keywords and attributes. */
import { SUMMARIES } from "../../instructions/summaries.ts";
import { MNEMONICS, overloadsOf } from "../../instructions/table.ts";
import { ATTRIBUTE_NAMES } from "../../syntax/token.ts";
import { referent, type Type } from "../../types/type.ts";
import type { Keyword } from "../keywords.ts";
import { formOf } from "../reference.ts";
import { type CompletionItem, Rank } from "./item.ts";

export function keywordItems(keywords: ReadonlyMap<string, Keyword>, rank: number): CompletionItem[] {
  return [...keywords].map(([label, { doc, snippet }]) => ({
    label,
    kind: "keyword",
    rank,
    doc,
    snippet,
    continues: snippet?.includes("<$1"),
  }));
}

export function attributeItems(): CompletionItem[] {
  return [...ATTRIBUTE_NAMES].map((name) => ({ label: `&${name}`, kind: "keyword", rank: Rank.Likely }));
}

/** Behind `target =`, only those that give a value. The ones that suit the target, or its absence, come first. */
export function mnemonicItems(target: { readonly type?: Type } | undefined, endsLine: boolean): CompletionItem[] {
  return MNEMONICS.flatMap((label) => {
    const overloads = overloadsOf(label).filter(({ result }) => result || !target);
    const suited = overloads.filter(({ result }) => (target ? gives(result?.spelling, target.type) : !result));
    const meant = suited.length > 0 ? suited : overloads;
    if (meant.length === 0) return [];
    const summary = meant.length > 1 ? SUMMARIES.get(label) : undefined;
    const { signature, doc } = summary ? { signature: `${meant.length} forms`, doc: summary } : formOf(meant[0]);
    const continues = endsLine && overloads.every(({ operands }) => operands.some(({ optional }) => !optional));
    const rank = suited.length > 0 ? Rank.Likely : Rank.Other;
    return {
      label,
      kind: "instruction",
      rank,
      detail: signature,
      doc,
      snippet: continues ? `${label} ` : undefined,
      continues,
    };
  });
}

/** The exact result depends on operands that are not written yet, so this goes by how the signature spells it. */
function gives(spelling: string | undefined, type: Type | undefined): boolean {
  const [outer, inner] = spelling?.split(/[<>]/) ?? [];
  return type !== undefined && outer === type.kind && (referent(type) === type || inner === referent(type).kind);
}
