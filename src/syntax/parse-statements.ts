import type { Cursor } from "./cursor.ts";
import { parseAttributes, parseExpression } from "./parse-expressions.ts";
import { atTypeForm, parseType } from "./parse-types.ts";
import { insertion, quote, replacement } from "./token.ts";
import type { Body, Expression, For, Handler, Name, Statement, Step, Try, TypeExpression, Variable } from "./tree.ts";

const MAX_OPERANDS = 3;

/** Skips what a mistake has left of the line, up to a brace that opens or closes a block. */
function skipToBrace(cursor: Cursor): void {
  let open = 0;
  cursor.recover(() => {
    const { text } = cursor.token;
    const endsLine = cursor.peek(1).kind === "newline";
    if (cursor.atLineEnd || (text === "{" && endsLine) || (text === "}" && open === 0)) return true;
    open += text === "{" ? 1 : text === "}" ? -1 : 0;
    return false;
  });
}

/** Ends a line. If a faulty one opens a block, that is read too, so that braces stay paired; this gives its statements. */
export function finishLine(cursor: Cursor): readonly Statement[] {
  // A declaration whose braces were left open has stopped at the start of the next one.
  if (!cursor.failed && !cursor.atLineEnd && !cursor.startsLine) {
    if (!cursor.at("}")) cursor.expected("the end of the line");
    else cursor.report("`}` must start a new line", cursor.token, insertion("Break the line", cursor.offset, "\n"));
  }
  let orphans: readonly Statement[] = [];
  if (cursor.failed) {
    skipToBrace(cursor);
    if (cursor.at("{")) orphans = parseBody(cursor).statements;
  }
  cursor.takeLineBreak();
  return orphans;
}

/** Also reads the body after a faulty header. */
export function parseBody(cursor: Cursor): Body {
  if (!cursor.at("{") && !(cursor.atLineEnd && cursor.peek(1).text === "{")) cursor.expected("`{`");
  if (cursor.failed) cursor.recover(() => cursor.atLineEnd || cursor.token.text === "{");
  if (cursor.peek(1).text === "{") cursor.takeLineBreak();
  const opener = cursor.token;
  const statements: Statement[] = [];
  if (!cursor.at("{")) return { statements, span: cursor.spanFrom(cursor.offset) };
  return cursor.nested(() => {
    cursor.next();
    cursor.takeLineBreak();
    while (!cursor.take("}")) {
      if (cursor.atKind("end") || (cursor.unindented && atDeclaration(cursor))) {
        cursor.report("this `{` is never closed", opener);
        const end = cursor.atKind("end") ? cursor.token.start : cursor.token.start - 1;
        return { statements, span: { start: opener.start, end } };
      }
      parseLine(cursor, statements);
    }
    return { statements, span: cursor.spanFrom(opener.start) };
  });
}

function atDeclaration(cursor: Cursor): boolean {
  return cursor.atDeclarationKeyword || cursor.at("void") || atFunctionDefinition(cursor);
}

/** Tells `Color pick() {` from `call pick()`: only a definition has a `{` after its parentheses. */
export function atFunctionDefinition(cursor: Cursor): boolean {
  if (!atTypeForm(cursor) && !(cursor.atKind("name", "qualified") && cursor.peek(2).text === "(")) return false;
  if (cursor.peek(1).kind === "punctuation" && cursor.following !== "<") return false;
  let open = 0;
  for (let distance = 1; ; distance++) {
    const { kind, text } = cursor.peek(distance);
    if (kind === "newline" || kind === "end") return cursor.peek(distance + 1).text === "{";
    if (text === "{" && (open === 0 || cursor.peek(distance + 1).kind === "newline")) return true;
    open += text === "(" ? 1 : text === ")" ? -1 : 0;
  }
}

function parseLine(cursor: Cursor, statements: Statement[]): void {
  if (cursor.atKind("label")) {
    const name = cursor.takeName();
    if (!cursor.take(":")) {
      cursor.report("a label that starts a block ends in `:`", name.span, insertion("Add :", name.span.end, ":"));
    }
    statements.push({ kind: "label", name, span: cursor.spanFrom(name.span.start) });
    return cursor.takeLineBreak();
  }
  const statement = parseStatement(cursor);
  if (statement) statements.push(statement);
  for (const orphan of finishLine(cursor)) statements.push(orphan);
}

function parseStatement(cursor: Cursor): Statement | undefined {
  const first = cursor.token;
  if (cursor.following === "=") return parseStep(cursor);
  if (cursor.take("local")) return parseVariable(cursor, "local", first.start);
  if (cursor.atDeclarationKeyword || atFunctionDefinition(cursor)) {
    const subject = cursor.atDeclarationKeyword ? quote(first.text) : "a function";
    cursor.fail(`${subject} belongs at the top level of the module, not inside a block`);
    return undefined;
  }
  if (!atTypeForm(cursor) || cursor.peek(1).kind === "newline") return parseStep(cursor);
  const variable = parseVariable(cursor, "local", first.start);
  cursor.report("a variable's declaration starts with `local`", first, insertion("Add local", first.start, "local "));
  return variable;
}

/** Reads from the type on. */
export function parseVariable(cursor: Cursor, storage: Variable["storage"], start: number): Variable | undefined {
  const type = parseType(cursor);
  if (type.kind === "namedType" && (cursor.at("=") || cursor.at(":"))) {
    cursor.fail(
      `a variable's type comes before its name, as in \`${storage === "local" ? storage : "global"} bool done\``,
    );
  }
  const name = cursor.name("a variable's name", { qualified: storage !== "local" });
  return name && finishVariable(cursor, storage, start, type, name);
}

export function finishVariable(
  cursor: Cursor,
  storage: Variable["storage"],
  start: number,
  type: TypeExpression,
  name: Name,
): Variable {
  const initialiser = storage !== "declared" && cursor.take("=") ? parseInitialiser(cursor) : undefined;
  const attributes = parseAttributes(cursor);
  return { kind: "variable", storage, type, name, initialiser, attributes, span: cursor.spanFrom(start) };
}

export function parseInitialiser(cursor: Cursor): Expression {
  const next = cursor.peek(1);
  const hasOperand = !["newline", "end", "attribute", "invalid"].includes(next.kind) && next.text !== "}";
  if (cursor.atKind("dotted") || (cursor.atKind("name") && hasOperand)) {
    cursor.fail(
      `an initial value cannot be an instruction; assign the result of ${quote(cursor.token.text)} on a line of its own`,
    );
  }
  return parseExpression(cursor);
}

/** Takes a token or fails, so the caller always gets on. */
export function parseStep(cursor: Cursor): Step | undefined {
  const { start } = cursor.token;
  const hasTarget = cursor.following === "=" && cursor.atKind("name", "qualified", "keyword");
  if (hasTarget && cursor.atKind("keyword")) {
    cursor.report(`${quote(cursor.token.text)} is a reserved word, so it cannot be a variable's name`, cursor.token);
  }
  if (!hasTarget && cursor.at("try")) return parseTry(cursor);
  if (!hasTarget && cursor.at("for")) return parseFor(cursor);
  const target = hasTarget ? cursor.takeName() : undefined;
  if (target) cursor.next();
  if (cursor.atKind("name", "dotted")) {
    const mnemonic = cursor.takeName();
    const operands = parseOperands(cursor, mnemonic);
    return { kind: "instruction", target, mnemonic, operands, span: cursor.spanFrom(start) };
  }
  if (target) return { kind: "assignment", target, value: parseExpression(cursor), span: cursor.spanFrom(start) };
  if (cursor.at("catch")) cursor.fail("this `catch` follows no `try` block");
  else if (!cursor.atKind("qualified") || cursor.following !== "(") cursor.expected("an instruction");
  else cursor.fail("a function is called with `call`", insertion("Add call", start, "call "));
  return undefined;
}

function parseOperands(cursor: Cursor, mnemonic: Name): Expression[] {
  const operands: Expression[] = [];
  while (!cursor.failed && !cursor.atLineEnd && !cursor.at("}")) {
    const token = cursor.token;
    if (operands.length > 0 && cursor.take(",")) {
      const fixes = replacement("Remove the comma", token, cursor.token.start > token.end ? "" : " ");
      cursor.report("operands are separated by blanks, not commas", token, fixes);
      continue;
    }
    if (cursor.at("=") && operands.length === 0 && mnemonic.text.includes(".")) {
      cursor.fail("only a variable can be assigned to; a field is set with `struct.set`");
    }
    const operand = parseExpression(cursor);
    if (operands.length === MAX_OPERANDS) cursor.report("an instruction has at most three operands", operand.span);
    operands.push(operand);
  }
  if (operands.length <= MAX_OPERANDS) return operands;
  return [...operands.slice(0, MAX_OPERANDS - 1), { kind: "invalid", span: operands[MAX_OPERANDS - 1].span }];
}

function parseTry(cursor: Cursor): Try {
  const keyword = cursor.next();
  const errors = cursor.problems.length;
  const body = parseBody(cursor);
  const handlers: Handler[] = [];
  while (cursor.at("catch") || (cursor.atKind("newline") && cursor.following === "catch")) {
    if (cursor.atKind("newline")) cursor.next();
    else cursor.report("`catch` must start a new line", cursor.token, insertion("Break the line", cursor.offset, "\n"));
    handlers.push(parseHandler(cursor));
  }
  if (handlers.length === 0 && cursor.problems.length === errors) {
    cursor.report("this `try` needs a `catch` after its block", keyword);
  }
  return { kind: "try", body, handlers, span: cursor.spanFrom(keyword.start) };
}

function parseHandler(cursor: Cursor): Handler {
  const { start } = cursor.next();
  let caught: Handler["caught"];
  if (cursor.take("(")) {
    const type = parseType(cursor);
    const name = cursor.name("a name for the exception");
    cursor.expect(")");
    caught = name && { type, name };
  }
  return { caught, body: parseBody(cursor), span: cursor.spanFrom(start) };
}

function parseFor(cursor: Cursor): For {
  const { start } = cursor.next();
  cursor.expect("(", "as in `for ( x in items )`");
  const variable = cursor.name("the loop variable's name") ?? { text: "", span: cursor.spanFrom(cursor.offset) };
  cursor.expect("in");
  const sequence = parseExpression(cursor);
  cursor.expect(")");
  return { kind: "for", variable, sequence, body: parseBody(cursor), span: cursor.spanFrom(start) };
}
