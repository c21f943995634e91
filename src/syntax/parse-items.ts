import type { Cursor } from "./cursor.ts";
import { parseAttributes } from "./parse-expressions.ts";
import { parseBraced } from "./parse-lists.ts";
import {
  atFunctionDefinition,
  finishLine,
  finishVariable,
  parseBody,
  parseInitialiser,
  parseStep,
  parseVariable,
} from "./parse-statements.ts";
import { atTypeForm, parseConvention, parseField, parseParameters, parseType } from "./parse-types.ts";
import { insertion, quote, replacement } from "./token.ts";
import type { FunctionDeclaration, Item, Module, Name } from "./tree.ts";

export function parseModule(cursor: Cursor, length: number): Module {
  let name = parseHeader(cursor);
  const items: Item[] = [];
  while (!cursor.atKind("end")) {
    if (!name && cursor.take("module")) {
      name = cursor.name("the module's name");
      finishLine(cursor);
    } else if (cursor.at("}")) {
      cursor.report("this `}` closes nothing", cursor.token, replacement("Remove it", cursor.token, ""));
      cursor.next();
      cursor.takeLineBreak();
    } else {
      const item = parseItem(cursor);
      if (item) items.push(item);
      if (item?.kind === "function" && item.body) cursor.takeLineBreak();
      else finishLine(cursor);
    }
  }
  name ??= { text: "", span: { start: 0, end: 0 } };
  return { kind: "module", name, items, span: { start: 0, end: length } };
}

function parseHeader(cursor: Cursor): Name | undefined {
  if (!cursor.take("module")) {
    const fixes = insertion("Add module Main", 0, "module Main\n\n");
    cursor.report("a HILTI file starts with its module's name, as in `module Main`", cursor.token, fixes);
    return undefined;
  }
  const name = cursor.name("the module's name");
  finishLine(cursor);
  return name;
}

function parseItem(cursor: Cursor): Item | undefined {
  const first = cursor.token;
  const { start } = first;
  if (cursor.take("import")) {
    const name = cursor.name("a module's name");
    return name && { kind: "import", name, span: cursor.spanFrom(start) };
  }
  if (cursor.take("export")) return { kind: "export", subject: parseType(cursor), span: cursor.spanFrom(start) };
  if (cursor.take("global")) return parseVariable(cursor, "global", start);
  if (cursor.take("type")) return parseTypeDeclaration(cursor, start);
  if (cursor.take("context")) {
    return { kind: "context", fields: parseBraced(cursor, parseField), span: cursor.spanFrom(start) };
  }
  if (cursor.take("declare")) return parseDeclare(cursor, start);
  if (cursor.take("local")) {
    cursor.report("outside a function, a variable is `global`", first, replacement("Use global", first, "global"));
    return parseVariable(cursor, "global", start);
  }
  if (cursor.at("module")) {
    cursor.fail("a file holds one module only");
    return undefined;
  }
  if (cursor.at("function") && cursor.peek(1).kind === "name") {
    cursor.report("a function starts with its result type, as in `void run() {`", first);
    cursor.next();
    const result = { kind: "invalidType", attributes: [], span: cursor.spanFrom(start) } as const;
    return finishFunction(
      cursor,
      start,
      { role: "function", constResult: false, result, name: cursor.takeName() },
      true,
    );
  }
  const signed = ["const", "init", "hook"].includes(first.text) || cursor.atKind("text") || atTypeForm(cursor);
  return signed || atFunctionDefinition(cursor) ? parseDefinition(cursor, start) : parseStep(cursor);
}

function parseTypeDeclaration(cursor: Cursor, start: number): Item | undefined {
  const name = cursor.name("a type's name", { qualified: true });
  cursor.expect("=");
  const type = parseType(cursor);
  const attributes = parseAttributes(cursor);
  return name && { kind: "typeDeclaration", name, type, attributes, span: cursor.spanFrom(start) };
}

function parseDeclare(cursor: Cursor, start: number): Item | undefined {
  if (cursor.take("global")) {
    const variable = parseVariable(cursor, "declared", start);
    if (variable && !variable.name.text.includes("::")) {
      const example = quote(`Module::${variable.name.text}`);
      cursor.report(`a declared global is named with its module, as in ${example}`, variable.name.span);
    }
    return variable;
  }
  const { name, ...head } = parseHead(cursor, cursor.take("hook") ? "hook" : "function", true);
  return name && finishFunction(cursor, start, { ...head, name }, false);
}

type Head = Pick<FunctionDeclaration, "role" | "convention" | "constResult" | "result" | "name">;

function parseHead(cursor: Cursor, role: Head["role"], qualified: boolean): Omit<Head, "name"> & { name?: Name } {
  const convention = role === "hook" ? undefined : parseConvention(cursor);
  const constResult = cursor.take("const");
  const result = parseType(cursor);
  if (result.kind === "namedType" && (cursor.at("(") || cursor.at("="))) {
    cursor.fail(`expected a type in front of ${quote(result.name.text)}`);
  }
  return { role, convention, constResult, result, name: cursor.name("the name being declared", { qualified }) };
}

/** A function, hook or constant: they start alike. */
function parseDefinition(cursor: Cursor, start: number): Item | undefined {
  const role = cursor.take("hook") ? "hook" : cursor.take("init") ? "init" : "function";
  const { name, ...head } = parseHead(cursor, role, role === "hook");
  if (!name) return undefined;
  if (role !== "function" || head.convention || cursor.at("(") || cursor.at("{")) {
    return finishFunction(cursor, start, { ...head, name }, true);
  }
  if (head.constResult) {
    cursor.expect("=", "and the constant's value");
    return { kind: "constant", type: head.result, name, value: parseInitialiser(cursor), span: cursor.spanFrom(start) };
  }
  if (head.result.kind === "simpleType" && head.result.name === "void") {
    return finishFunction(cursor, start, { ...head, name }, true);
  }
  const fixes = insertion("Add global", start, "global ");
  cursor.report("a variable's declaration starts with `global`", head.result.span, fixes);
  return finishVariable(cursor, "global", start, head.result, name);
}

function finishFunction(cursor: Cursor, start: number, head: Head, hasBody: boolean): FunctionDeclaration {
  const parameters = parseParameters(cursor);
  const attributes = parseAttributes(cursor);
  const body = hasBody ? parseBody(cursor) : undefined;
  const end = Math.max(cursor.offset, body?.span.end ?? 0);
  return { kind: "function", ...head, parameters, attributes, body, span: { start, end } };
}
