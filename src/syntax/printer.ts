import {
  INDENT,
  printAttributes,
  printConvention,
  printExpression,
  printFields,
  printInitialiser,
  printParameters,
  printType,
} from "./print-terms.ts";
import type { Body, FunctionDeclaration, Handler, Item, Module, Statement } from "./tree.ts";

const STORAGE_KEYWORDS = { global: "global", local: "local", declared: "declare global" };

/** Source text that parses to the same tree. Comments are no part of a tree; `formatSource` keeps them. */
export function printModule({ name, items }: Module): string {
  let text = `module ${name.text}\n`;
  let previousGroup: string | undefined;
  for (const item of items) {
    const printed = printNode(item, "");
    // One-line items of a kind stand together.
    const group = printed.includes("\n") ? undefined : item.kind === "assignment" ? "instruction" : item.kind;
    text += `${group && group === previousGroup ? "" : "\n"}${printed}\n`;
    previousGroup = group;
  }
  return text;
}

/** The first line gets no indentation; the others get `indent`. */
function printNode(node: Item | Statement, indent: string): string {
  switch (node.kind) {
    case "import":
      return `import ${node.name.text}`;
    case "export":
      return `export ${printType(node.subject)}`;
    case "variable": {
      const rest = printInitialiser(node.initialiser) + printAttributes(node.attributes);
      return `${STORAGE_KEYWORDS[node.storage]} ${printType(node.type)} ${node.name.text}${rest}`;
    }
    case "constant":
      return `const ${printType(node.type)} ${node.name.text}${printInitialiser(node.value)}`;
    case "typeDeclaration":
      return `type ${node.name.text} = ${printType(node.type, true)}${printAttributes(node.attributes)}`;
    case "context":
      return `context ${printFields(node.fields, true)}`;
    case "function":
      return node.body ? `${printHeader(node)} ${printBody(node.body, indent)}` : `declare ${printHeader(node)}`;
    case "label":
      return `${node.name.text}:`;
    case "instruction": {
      const operation = [node.mnemonic.text, ...node.operands.map(printExpression)].join(" ");
      return node.target ? `${node.target.text} = ${operation}` : operation;
    }
    case "assignment":
      return `${node.target.text} = ${printExpression(node.value)}`;
    case "try":
      return `try ${printBody(node.body, indent)}${node.handlers.map((handler) => printHandler(handler, indent)).join("")}`;
    case "for":
      return `for (${node.variable.text} in ${printExpression(node.sequence)}) ${printBody(node.body, indent)}`;
  }
}

function printHeader(node: FunctionDeclaration): string {
  const prefix = (node.role === "function" ? "" : `${node.role} `) + printConvention(node.convention);
  const result = (node.constResult ? "const " : "") + printType(node.result);
  return `${prefix}${result} ${node.name.text}${printParameters(node.parameters)}${printAttributes(node.attributes)}`;
}

function printHandler({ caught, body }: Handler, indent: string): string {
  const variable = caught ? `(${printType(caught.type)} ${caught.name.text}) ` : "";
  return `\n${indent}catch ${variable}${printBody(body, indent)}`;
}

function printBody({ statements }: Body, indent: string): string {
  const inner = indent + INDENT;
  const lines = statements.map((node) => `${node.kind === "label" ? indent : inner}${printNode(node, inner)}\n`);
  return `{\n${lines.join("")}${indent}}`;
}
