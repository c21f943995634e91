/** The syntax tree, with what the side tables say of each node at the moment. */
import type { Analysis } from "../../compiler/analysis/analysis.ts";
import type { AnySymbol } from "../../compiler/analysis/symbols.ts";
import { spellSignature } from "../../instructions/record/instruction.ts";
import { printExpression, printType } from "../../syntax/print-terms.ts";
import type * as tree from "../../syntax/tree.ts";
import type { Type } from "../../types/type.ts";
import { typeText } from "../describe.ts";
import { type Line, partsOf } from "../walk.ts";
import type { Branch } from "./branch.ts";

export function syntaxTree(analysis: Analysis): Branch[] {
  const { name, items } = analysis.module;
  const grower = new Grower(analysis);
  return [{ kind: "module", text: name.text, span: name.span, children: items.map((item) => grower.line(item)) }];
}

/** `typeDeclaration` as `type declaration`. */
function inWords(kind: string): string {
  return kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

class Grower {
  /** By the offset at which the name ends. */
  private readonly meanings: ReadonlyMap<number, AnySymbol>;

  constructor(private readonly analysis: Analysis) {
    this.meanings = new Map(analysis.references.map(({ span, symbol }) => [span.end, symbol]));
  }

  line(line: Line): Branch {
    const base = { kind: inWords(line.kind), span: line.span };
    switch (line.kind) {
      case "import":
        return { ...base, text: line.name.text, note: this.meaning(line.name) };
      case "export":
        return { ...base, text: printType(line.subject), note: this.meaning(line.subject) };
      case "variable": {
        const children = [this.type(line.type), ...this.expressions(line.initialiser), ...this.attributes(line)];
        return { ...base, kind: line.storage, text: line.name.text, note: this.declares(line), children };
      }
      case "constant":
        return {
          ...base,
          text: line.name.text,
          note: this.declares(line),
          children: [this.type(line.type), this.expression(line.value)],
        };
      case "typeDeclaration":
        return {
          ...base,
          text: line.name.text,
          note: this.declares(line),
          children: [this.type(line.type), ...this.attributes(line)],
        };
      case "context":
        return { ...base, note: this.declares(line), children: line.fields.map((field) => this.field(field)) };
      case "function": {
        const parameters = line.parameters.map((parameter) => this.parameter(parameter));
        const children = [
          { ...this.type(line.result), kind: "result" },
          ...parameters,
          ...this.attributes(line),
          ...this.body(line.body),
        ];
        return { ...base, kind: line.role, text: line.name.text, note: this.declares(line), children };
      }
      case "label":
        return { ...base, text: line.name.text, note: this.declares(line) };
      case "instruction":
      case "assignment": {
        const use = this.analysis.overloads.get(line);
        const operands = line.kind === "instruction" ? line.operands : [line.value];
        const target = line.target
          ? [{ kind: "target", text: line.target.text, span: line.target.span, note: this.meaning(line.target) }]
          : [];
        const text = line.kind === "instruction" ? line.mnemonic.text : undefined;
        return {
          ...base,
          text,
          note: use && spellSignature(use.instruction),
          children: [...target, ...operands.map((operand) => this.expression(operand))],
        };
      }
      case "try":
        return {
          ...base,
          children: [...this.body(line.body), ...line.handlers.map((handler) => this.handler(handler))],
        };
      case "for":
        return {
          ...base,
          text: line.variable.text,
          note: this.declares(line),
          children: [this.expression(line.sequence), ...this.body(line.body)],
        };
    }
  }

  private body(body: tree.Body | undefined): Branch[] {
    return body
      ? [{ kind: "body", span: body.span, children: body.statements.map((statement) => this.line(statement)) }]
      : [];
  }

  private handler(handler: tree.Handler): Branch {
    const { caught, body, span } = handler;
    const children = [...(caught ? [this.type(caught.type)] : []), ...this.body(body)];
    return { kind: "catch", text: caught?.name.text, note: this.declares(handler), span, children };
  }

  private parameter(parameter: tree.Parameter): Branch {
    const { name, type, defaultValue, span } = parameter;
    const children = [this.type(type), ...this.expressions(defaultValue)];
    return { kind: "parameter", text: name.text, note: this.declares(parameter), span, children };
  }

  private field(field: tree.Field | tree.OverlayField): Branch {
    const rest = "format" in field ? this.expressions(field.format, field.argument) : this.attributes(field);
    return { kind: "field", text: field.name.text, span: field.span, children: [this.type(field.type), ...rest] };
  }

  private attributes({ attributes }: { readonly attributes: readonly tree.Attribute[] }): Branch[] {
    return attributes.map(({ name, value, span }) => ({
      kind: "attribute",
      text: `&${name.text}`,
      span,
      children: this.expressions(value),
    }));
  }

  private type(written: tree.TypeExpression): Branch {
    const base = { kind: inWords(written.kind), span: written.span };
    if ("labels" in written) {
      return { ...base, children: written.labels.map(({ name, span }) => ({ kind: "label", text: name.text, span })) };
    }
    if ("fields" in written && written.kind !== "scopeType") {
      return { ...base, children: written.fields.map((field) => this.field(field)) };
    }
    const note = written.kind === "namedType" ? this.meaning(written) : undefined;
    const children = written.kind === "genericType" ? written.arguments.map(({ type }) => this.type(type)) : [];
    return { ...base, text: printType(written), note, children, folded: true };
  }

  private expressions(...given: (tree.Expression | undefined)[]): Branch[] {
    return given.flatMap((expression) => (expression ? this.expression(expression) : []));
  }

  private expression(expression: tree.Expression): Branch {
    const children = partsOf(expression).map((part) => this.expression(part));
    const type = this.typeNote(this.analysis.expressionTypes.get(expression));
    return {
      kind: inWords(expression.kind),
      text: children.length > 0 ? undefined : printExpression(expression),
      note: "name" in expression ? this.meaning(expression) : type,
      span: expression.span,
      children,
    };
  }

  private typeNote(type: Type | undefined): string | undefined {
    return type && type.kind !== "invalid" ? typeText(type, this.analysis) : undefined;
  }

  private declares(node: Line | tree.Parameter | tree.Handler): string | undefined {
    const symbol = this.analysis.declared.get(node);
    if (!symbol) return undefined;
    const type = symbol.kind !== "type" && "type" in symbol ? this.typeNote(symbol.type) : undefined;
    return `declares ${"qualifiedName" in symbol ? symbol.qualifiedName : symbol.name}${type ? `: ${type}` : ""}`;
  }

  private meaning({ span }: Pick<tree.Name, "span">): string | undefined {
    const symbol = this.meanings.get(span.end);
    if (!symbol) return undefined;
    const { definition } = symbol;
    const isHere = definition?.file === this.analysis.file;
    const place = isHere
      ? ` on line ${this.analysis.lineOf(definition.span)}`
      : definition
        ? ` in ${definition.file.path}`
        : "";
    const type =
      symbol.kind === "local" || symbol.kind === "global" || symbol.kind === "constant"
        ? this.typeNote(symbol.type)
        : undefined;
    return `→ ${symbol.kind === "local" ? symbol.role : symbol.kind}${place}${type ? `: ${type}` : ""}`;
  }
}
