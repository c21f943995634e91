/** Holds one operand against one rule of a signature. Nothing here reports an error, as another overload may fit. */
import type { Operand, OperandRule, TypeRule } from "../../instructions/record/operand.ts";
import type { Site } from "../../instructions/record/site.ts";
import { typesMatch } from "../../types/equality.ts";
import { requiredCount } from "../../types/members.ts";
import type { Parameter, Type } from "../../types/type.ts";
import { type Checked, findNonValue, invalid, tuple } from "../analysis/checked.ts";
import { DEFAULTS } from "../analysis/symbols.ts";
import { count, describe } from "../analysis/wording.ts";
import { coerce } from "./coercion.ts";
import { type Complaint, misfit } from "./misfit.ts";

export interface Fit {
  readonly value: Checked;
  /** Without coercion. */
  readonly exact: boolean;
}

export interface Refusal {
  /** Most refusals are never shown, so they are only worded when asked. */
  readonly explain: () => Complaint[];
  /** Set if the operand is of the right sort, so that this overload is probably the one that was meant. */
  readonly close?: boolean;
}

export interface Position {
  readonly site: Site;
  /** All the instruction's operands, as written. */
  readonly operands: readonly Checked[];
  /** What messages call this operand. */
  readonly subject: string;
}

type Rule<F extends OperandRule["form"]> = Extract<OperandRule, { form: F }>;

export function fitOperand({ rule, spelling }: Operand<unknown>, value: Checked, position: Position): Fit | Refusal {
  const { site, subject } = position;
  const asItIs = (holds: boolean, wanted: string): Fit | Refusal =>
    holds ? { value, exact: true } : refuse(value, subject, wanted);

  switch (rule.form) {
    case "matching":
      return asItIs(
        !findNonValue(value) && rule.test(value.type, site),
        spelling === "T" ? "a value" : `\`${spelling}\``,
      );
    case "fitting": {
      const type = rule.type(site);
      return type ? fitType(value, type, subject) : refuse(value, subject, `\`${spelling}\``);
    }
    case "type":
      return asItIs(value.kind === "type" && rule.test(value.type), `a type (\`${spelling}\`)`);
    case "field":
      return asItIs(value.kind === "constant" && value.type.kind === "string", "a field's name in quotes");
    case "label":
      return asItIs(value.kind === "label", "a label, such as `@done`");
    case "callee":
      return fitCallee(rule, value, subject);
    case "arguments":
      return fitArguments(rule, value, position);
    case "clauses":
      return fitClauses(rule, spelling, value, position);
  }
}

function refuse(value: Checked, subject: string, wanted: string, close = false): Refusal {
  return {
    close,
    explain: () => [{ span: value.span, message: `${subject} must be ${wanted}, but is ${describe(value)}` }],
  };
}

function fitType(value: Checked, type: Type, subject: string): Fit | Refusal {
  const coerced = coerce(value, type);
  if (coerced) return { value: coerced, exact: typesMatch(value.type, type) };
  return { close: value.type.kind === type.kind, explain: () => [misfit(value, type, subject)] };
}

function fitCallee({ accepts }: Rule<"callee">, value: Checked, subject: string): Fit | Refusal {
  const wanted = accepts === "either" ? "a function or hook" : `a ${accepts}`;
  if (value.kind === "type" || value.type.kind !== "function") return refuse(value, subject, wanted);
  const { isHook } = value.type;
  if (accepts === "either" || isHook === (accepts === "hook")) return { value, exact: true };
  const message = `${subject} must be ${wanted}, but is ${describe(value)}; use \`${isHook ? "hook.run" : "call"}\``;
  return { close: true, explain: () => [{ span: value.span, message }] };
}

function parametersOf(type: Type): readonly Pick<Parameter, "name" | "type" | "hasDefault">[] | undefined {
  if (type.kind === "function") return type.parameters;
  if (type.kind !== "ref" || type.to.kind !== "callable") return undefined;
  return type.to.parameters.map((parameter) => ({ name: "", type: parameter, hasDefault: false }));
}

function fitArguments(rule: Rule<"arguments">, value: Checked, { operands, subject }: Position): Fit | Refusal {
  const callee = operands[rule.of];
  const parameters = parametersOf(callee.type);
  if (!parameters) return refuse(callee, "what is called", "a function or a callable of known parameters");
  if (value.kind !== "tuple") return refuse(value, subject, "the arguments, written out in parentheses", true);

  const name = callee.kind === "function" || callee.kind === "variable" ? `\`${callee.symbol.name}\`` : "the callable";
  const given = value.elements;
  const least = rule.covers === "all" ? requiredCount(parameters) : 0;
  if (given.length < least || given.length > parameters.length) {
    const most = count(parameters.length, "argument");
    const takes = least === parameters.length ? most : least === 0 ? `at most ${most}` : `${least} to ${most}`;
    const message = `too ${given.length < least ? "few" : "many"} arguments: ${name} takes ${takes}, but gets ${given.length}`;
    return { close: true, explain: () => [{ span: value.span, message }] };
  }

  const fits = given.map((argument, index) =>
    fitType(argument, parameters[index].type, `argument ${index + 1} of ${name}`),
  );
  const omitted = rule.covers === "all" ? parameters.slice(given.length) : [];
  const defaults = omitted.map((parameter) => ({ value: DEFAULTS.get(parameter) ?? invalid(value.span), exact: true }));
  return fitAll([...fits, ...defaults], value);
}

function fitClauses(
  rule: Rule<"clauses">,
  spelling: string,
  value: Checked,
  { site, subject }: Position,
): Fit | Refusal {
  if (value.kind !== "tuple") return refuse(value, subject, `written out as \`${spelling}\``, true);
  const fitPart = (part: Checked, wanted: TypeRule | "type" | "label", role: string): Fit | Refusal => {
    if (part.type.kind === "invalid" || part.kind === wanted) return { value: part, exact: true };
    if (typeof wanted === "string") return refuse(part, role, `a ${wanted}`);
    const type = wanted(site);
    return type ? fitType(part, type, role) : refuse(part, role, "of the target's type");
  };
  const fitClause = (clause: Checked): Fit | Refusal => {
    if (clause.kind !== "tuple" || clause.elements.length !== 2)
      return refuse(clause, `each clause of \`${spelling}\``, "a pair");
    const [key, choice] = clause.elements;
    return fitAll(
      [fitPart(key, rule.key, "a clause's key"), fitPart(choice, rule.choice, "a clause's second part")],
      clause,
    );
  };
  return fitAll(value.elements.map(fitClause), value);
}

function fitAll(parts: readonly (Fit | Refusal)[], { span }: Checked): Fit | Refusal {
  if (parts.every((part) => "value" in part)) {
    return {
      value: tuple(
        parts.map(({ value }) => value),
        span,
      ),
      exact: parts.every(({ exact }) => exact),
    };
  }
  return { close: true, explain: () => parts.flatMap((part) => ("explain" in part ? part.explain() : [])) };
}
