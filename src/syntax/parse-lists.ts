/** Comma-separated lists, in parentheses and in braces. */
import type { Cursor } from "./cursor.ts";
import { insertion, replacement } from "./token.ts";

type Rule<Member> = (cursor: Cursor) => Member | undefined;

/** Takes a comma, and says whether a member must follow. */
function takeSeparator(cursor: Cursor, closer: string): boolean {
  const comma = cursor.token;
  if (!cursor.take(",")) return false;
  if (!cursor.at(closer)) return true;
  cursor.report(`no comma may stand before \`${closer}\``, comma, replacement("Remove the comma", comma, ""));
  return false;
}

/** Reads the members after an opening `(` or `<`, and the closer. */
export function parseListUntil<Member>(cursor: Cursor, closer: string, rule: Rule<Member>): Member[] {
  const members: Member[] = [];
  // An empty `<>` is left to the rule, which says what is missing.
  if (closer === ")" && cursor.take(closer)) return members;
  do {
    const member = rule(cursor);
    if (member !== undefined) members.push(member);
  } while (takeSeparator(cursor, closer));
  if (!cursor.take(closer)) {
    const fixes = cursor.atLineEnd ? insertion(`Add ${closer}`, cursor.offset, closer) : undefined;
    cursor.expected(`\`,\` or \`${closer}\``, fixes);
  }
  return members;
}

export function parseParenthesised<Member>(cursor: Cursor, rule: Rule<Member>): Member[] {
  return cursor.expect("(") ? parseListUntil(cursor, ")", rule) : [];
}

/** The members of a struct, an enum and the like. A mistake costs one member only. */
export function parseBraced<Member>(cursor: Cursor, rule: Rule<Member>): Member[] {
  const members: Member[] = [];
  const opener = cursor.token;
  if (!cursor.at("{")) {
    cursor.expected("`{` on this line");
    return members;
  }
  cursor.ignoringLineBreaks(() => {
    cursor.next();
    while (!cursor.at("}") && !leftOpen(cursor)) {
      const first = cursor.token;
      const member = rule(cursor);
      if (member !== undefined) members.push(member);
      if (!cursor.failed && !cursor.at(",") && !cursor.at("}") && !leftOpen(cursor)) {
        const message = "expected `,` between this member and the next";
        if (!cursor.startsLine) cursor.expected("`,` or `}`");
        else cursor.report(message, cursor.spanFrom(cursor.offset), insertion("Add a comma", cursor.offset, ","));
      }
      if (cursor.failed) {
        cursor.recover(() => [",", "}"].includes(cursor.token.text) || (cursor.startsLine && cursor.token !== first));
      }
      takeSeparator(cursor, "}");
    }
  });
  if (!cursor.take("}")) cursor.report("this `{` is never closed", opener);
  return members;
}

function leftOpen(cursor: Cursor): boolean {
  return cursor.token.kind === "end" || (cursor.unindented && (cursor.atDeclarationKeyword || cursor.at("void")));
}
