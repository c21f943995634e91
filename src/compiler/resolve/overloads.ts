/** Chooses among the records of a mnemonic: one that matches exactly, or else one that matches with coercion. */
import { type Instruction, spellSignature } from "../../instructions/record/instruction.ts";
import type { Site } from "../../instructions/record/site.ts";
import { overloadsOf } from "../../instructions/table.ts";
import type { Span } from "../../syntax/source.ts";
import { replacement } from "../../syntax/token.ts";
import { converts } from "../../types/conversions.ts";
import { typesMatch } from "../../types/equality.ts";
import { admits, isPlaceholder } from "../../types/open-types.ts";
import { referent, type Type } from "../../types/type.ts";
import { type Checked, type InstructionUse, isInvalid, operandInfo, tuple } from "../analysis/checked.ts";
import { isNative, type Scope } from "../analysis/symbols.ts";
import { describe, oneOf, quoted } from "../analysis/wording.ts";
import { arrangementsOf } from "./arrangements.ts";
import { advice, type Complaint } from "./misfit.ts";
import { fitOperand } from "./operands.ts";

/** A longer list of a mnemonic's forms would bury the message. */
const MOST_FORMS_LISTED = 3;

export interface Request {
  readonly operands: readonly Checked[];
  readonly target?: { readonly type: Type; readonly span: Span };
  readonly span: Span;
  /** Set if the operands stand behind it in the source. */
  readonly mnemonic?: Span;
}

interface Match {
  readonly instruction: Instruction;
  readonly operands: readonly Checked[];
  readonly result?: Type;
  readonly exact: boolean;
}

interface Mismatch {
  readonly instruction: Instruction;
  /** How far the match came. The overload that came furthest explains the error. */
  readonly progress: number;
  readonly explain: () => Complaint[];
}

/** Reports why, if there is none. The record's own checks come later, with validation. */
export function chooseOverload(
  scope: Scope,
  overloads: readonly Instruction[],
  request: Request,
): InstructionUse | undefined {
  const { analysis } = scope;
  const { operands, target, span } = request;
  if (target?.type.kind === "invalid" || operands.some(({ type }) => type.kind === "invalid")) return undefined;

  const site = siteOf(scope, request);
  const attempts = overloads.map((instruction) => attempt(instruction, request, site));
  const matches = attempts.filter((outcome) => "exact" in outcome);
  const best = matches.some(({ exact }) => exact) ? matches.filter(({ exact }) => exact) : matches;

  if (best.length === 1) {
    const [{ instruction, operands: coerced, result }] = best;
    if (coerced.some(isInvalid)) return undefined;
    const use = { instruction, operands: coerced, result, span, site: { ...site, operands: coerced.map(operandInfo) } };
    analysis.uses.push(use);
    return use;
  }
  if (best.length > 1 && !operands.some(isInvalid)) {
    const forms = oneOf(best.map(({ instruction }) => `\`${spellSignature(instruction)}\``));
    analysis.error(
      span,
      `this is ambiguous: it could be ${forms}; put an operand in a variable of the type that you mean`,
    );
  } else if (best.length === 0) {
    const mismatches = attempts.filter((outcome) => "explain" in outcome);
    const complaints = rearrange(scope, overloads, request) ?? explain(mismatches, request);
    for (const complaint of complaints) analysis.error(complaint.span, complaint.message, complaint.fixes);
  }
  return undefined;
}

function siteOf({ routine, analysis }: Scope, { operands, target }: Request): Site {
  const written = operands.map(operandInfo);
  return { operands: written, written, target: target?.type, within: routine.type, context: analysis.threadContext };
}

/** The complaint if the right operands are there, but in parentheses or in another order. */
function rearrange(scope: Scope, overloads: readonly Instruction[], request: Request): Complaint[] | undefined {
  if (!request.mnemonic) return undefined;
  const { file } = scope.analysis;
  const isLone = request.operands.length === 1;
  for (const { operands, isSpread } of arrangementsOf(request.operands)) {
    const other = { ...request, operands };
    const site = siteOf(scope, other);
    const match = overloads
      .map((record) => attempt(record, other, site))
      // A lone tuple whose first element fits was meant as the operands, whatever is wrong with the rest.
      .find((outcome) =>
        "exact" in outcome
          ? isSpread || !leansOnBool(outcome.operands, operands)
          : isSpread && isLone && outcome.progress >= 1,
      );
    if (!match) continue;
    const span = { start: request.mnemonic.end, end: request.span.end };
    const text = operands.map(({ span }) => ` ${file.text.slice(span.start, span.end)}`).join("");
    const code = match.instruction.name + text;
    const cause = isSpread
      ? "an instruction takes no parentheses or commas"
      : `the operands are in the wrong order for \`${spellSignature(match.instruction)}\``;
    return [
      { span: request.span, message: `${cause}; write \`${code}\``, fixes: replacement(`Write ${code}`, span, text) },
    ];
  }
  return undefined;
}

function attempt(instruction: Instruction, request: Request, site: Site): Match | Mismatch {
  const { name, operands: signature, result } = instruction;
  const { operands, target, span } = request;
  const mismatch = (progress: number, message: () => string, where = span): Mismatch => ({
    instruction,
    progress,
    explain: () => [{ span: where, message: message() }],
  });

  if (operands.length > signature.length || signature.slice(operands.length).some(({ optional }) => !optional)) {
    const first = signature.at(0)?.rule;
    const isNamed =
      operands.length > 0 &&
      (first?.form === "type"
        ? operands[0].kind === "type" && first.test(operands[0].type)
        : first?.form === "callee" && operands[0].type.kind === "function");
    return mismatch(
      isNamed ? 1 : -1,
      () =>
        `\`${name}\` has too ${operands.length > signature.length ? "many" : "few"} operands; write ${`\`${spellSignature(instruction)}\``}`,
    );
  }
  // The operands of such an instruction take their types from the target.
  if (result?.rule.form === "matching") {
    if (!target)
      return mismatch(0, () => needsTarget(name, result.spelling === "T" ? "a value" : `\`${result.spelling}\``));
    if (!result.rule.test(target.type, site)) {
      return mismatch(
        0,
        () => `the target of \`${name}\` must be \`${result.spelling}\`, but is ${quoted(target.type)}`,
        target.span,
      );
    }
  }

  const coerced: Checked[] = [];
  let exact = true;
  for (const [index, operand] of signature.entries()) {
    const value = operands.at(index) ?? (operand.rule.form === "arguments" ? tuple([], span) : undefined);
    if (!value) break;
    const fit = fitOperand(operand, value, { site, operands, subject: subjectOf(instruction, index) });
    if ("explain" in fit) {
      const isGuess = leansOnBool(coerced, operands);
      return { instruction, progress: isGuess ? 0 : index + (fit.close ? 0.5 : 0), explain: fit.explain };
    }
    coerced.push(fit.value);
    exact &&= fit.exact;
  }

  const match = { instruction, operands: coerced, exact };
  const progress = signature.length;
  if (result?.rule.form === "matching") return { ...match, result: target?.type };
  const type = result?.rule.form === "fitting" ? result.rule.type(site) : undefined;
  if (result && !type)
    return mismatch(progress - 0.5, () => `these operands do not suit ${`\`${spellSignature(instruction)}\``}`);
  const [callee] = operands;
  const source = instruction.lowering === "call" && callee.kind === "function" ? callee.symbol.name : name;
  if (!type || type.kind === "void") {
    return target
      ? mismatch(progress, () => `\`${source}\` gives no value, so there can be no target`, target.span)
      : match;
  }
  if (!target) return mismatch(progress, () => needsTarget(source, quoted(type)));
  const isAlike = typesMatch(type, target.type);
  const isToldTarget = isPlaceholder(type) || (callee?.kind === "function" && isNative(callee.symbol));
  if (admits(target.type, type) || (isAlike && isToldTarget)) return { ...match, result: target.type };
  if (converts(type, target.type)) return { ...match, result: type, exact: exact && isAlike };
  return mismatch(
    progress,
    () => {
      const hint = advice(type, target.type);
      return `\`${source}\` gives ${quoted(type)}, but the target is ${quoted(target.type)}${hint ? `; ${hint}` : ""}`;
    },
    target.span,
  );
}

/** So much coerces to `bool` that getting past such an operand says nothing of what was meant. */
function leansOnBool(coerced: readonly Checked[], written: readonly Checked[]): boolean {
  return coerced.some(({ type }, i) => type.kind === "bool" && written[i].type.kind !== "bool");
}

function needsTarget(source: string, result: string): string {
  return `\`${source}\` gives ${result}, which must be assigned to a target, as in \`x = ...\``;
}

function subjectOf({ name, operands, lowering }: Instruction, index: number): string {
  if (lowering === "assign") return "the assigned value";
  if (lowering === "return" || lowering === "stop") return "the result";
  return operands.length === 1 ? `the operand of \`${name}\`` : `operand ${index + 1} of \`${name}\``;
}

/** Whether the type is a wildcard for something that one of the overloads has as an operand. */
function isWildcardFor(type: Type, mismatches: readonly Mismatch[]): boolean {
  const subject = referent(type);
  if (subject.kind !== "wildcard") return false;
  const opening = `${type.kind}<${subject.of}<`;
  return mismatches.some(({ instruction }) =>
    instruction.operands.some(({ spelling }) => spelling.startsWith(opening)),
  );
}

function explain(mismatches: readonly Mismatch[], { operands, target, span }: Request): Complaint[] {
  const furthest = Math.max(...mismatches.map(({ progress }) => progress));
  const stumbledOn: Checked | undefined = operands[Math.floor(furthest)];
  if (stumbledOn && isWildcardFor(stumbledOn.type, mismatches)) {
    const need = `\`${mismatches[0].instruction.name}\` needs the types that ${quoted(stumbledOn.type)} leaves open`;
    return [{ span: stumbledOn.span, message: `${need}; first assign it to a variable that spells them out` }];
  }

  const closest = mismatches.filter(({ progress }) => progress === furthest);
  const explanations = closest.map((mismatch) => mismatch.explain());
  if (explanations.every(([{ message }]) => message === explanations[0][0].message)) return explanations[0];

  const { name } = closest[0].instruction;
  const given = operands.length === 0 ? "zero operands" : operands.map(describe).join(" and ");
  const goal = target && target.type.kind !== "bool" ? ` and gives ${quoted(target.type)}` : "";
  const forms =
    closest.length > MOST_FORMS_LISTED
      ? `the reference lists its ${overloadsOf(name).length} forms`
      : `write ${oneOf(closest.map(({ instruction }) => `\`${spellSignature(instruction)}\``))}`;
  return [{ span, message: `no form of \`${name}\` takes ${given}${goal}; ${forms}` }];
}
