/** A module may declare a function of module `Hilti` itself, in place of importing it. */
import type { Instruction } from "../../instructions/record/instruction.ts";
import type { Operand } from "../../instructions/record/operand.ts";
import { boolType, tupleType, voidType } from "../../types/constructors.ts";
import { sameType } from "../../types/equality.ts";
import { isPlaceholder } from "../../types/open-types.ts";
import type { FunctionType, Type } from "../../types/type.ts";

export function isDeclarationOf({ operands, result }: Instruction, declared: FunctionType): boolean {
  const site = { operands: [], written: [], within: declared };
  const takes = ({ rule }: Operand<unknown>, type: Type): boolean =>
    rule.form === "fitting"
      ? sameType(rule.type(site) ?? voidType, type)
      : rule.form === "matching" && rule.test(representative(type), site);
  const { parameters } = declared;
  return (
    parameters.length <= operands.length &&
    operands.every((operand, index) =>
      index < parameters.length ? takes(operand, parameters[index].type) : operand.optional,
    ) &&
    (result ? takes(result, declared.result) : declared.result.kind === "void")
  );
}

/** One of the types that a placeholder stands for. */
function representative(type: Type): Type {
  return type.kind === "any" ? boolType : isPlaceholder(type) ? tupleType([]) : type;
}
