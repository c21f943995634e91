/** Finds the instruction that an operator or an index stands for. */
import { overloadsOf } from "../../instructions/table.ts";
import { type Advice, familyOf, type FaultyLine } from "./line.ts";

const OPERATIONS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "<": "lt",
  ">": "gt",
  "<=": "leq",
  ">=": "geq",
  "==": "equal",
  "!=": "unequal",
  "&&": "and",
  "||": "or",
  and: "and",
  or: "or",
};

const VALUE = String.raw`-?[\w.]+|"+`;
const BINARY = String.raw`(${VALUE}) *([-+*/%]|[<>]=?|[=!]==?|&&|\|\||(?<= )(?:and|or)(?= )) *(${VALUE})`;

function instructionFor({ scope }: FaultyLine, left: string, operator: string, right: string): string | undefined {
  const isVariable = (value: string): boolean => familyOf(scope, value) !== undefined;
  // `incr -1`, `int<64>` and `10.0.0.0/8` only look like operations.
  if (!isVariable(left) && !(/^[-\d"]/.test(left) && (isVariable(right) || /^[\d"]/.test(right)))) return undefined;
  if (/:|\..*\./.test(left) && operator === "/") return undefined;
  const literal = left.startsWith('"') ? "string" : left.includes(".") ? "double" : "int";
  const family = familyOf(scope, left) ?? (literal === "int" ? familyOf(scope, right) : undefined) ?? literal;
  const operation = OPERATIONS[operator.replace(/(?<=[=!]=)=/, "")];
  const candidates = [operation, `${family}.${operation}`, `${family}.s${operation}`];
  if (operator === "+") candidates.push(`${family}.concat`);
  const mnemonic = candidates.find((name) => overloadsOf(name).length > 0);
  return mnemonic && `${mnemonic} ${left} ${right}`;
}

/** The instruction for the first operator on the line. */
export function firstOperation(line: FaultyLine): string | undefined {
  const [, left, operator, right] = line.match(new RegExp(BINARY)) ?? [];
  return left && instructionFor(line, left, operator, right);
}

function wholeOperation(line: FaultyLine): string | undefined {
  const assign = (target: string, operation?: string): string | undefined => operation && `${target} = ${operation}`;
  let found: string[] | undefined;
  if ((found = line.match(new RegExp(String.raw`^(\w+) *= *${BINARY}$`))))
    return assign(found[1], instructionFor(line, found[2], found[3], found[4]));
  if ((found = line.match(new RegExp(String.raw`^(\w+) *([-+*/%])= *(${VALUE})$`))))
    return assign(found[1], instructionFor(line, found[1], found[2], found[3]));
  if ((found = line.match(/^(\w+)(\+\+|--)$/)))
    return assign(found[1], `${found[2] === "++" ? "incr" : "decr"} ${found[1]}`);
  if ((found = line.match(/^(\w+) *= *! *(\w+)$/))) return assign(found[1], `bool.not ${found[2]}`);
  if ((found = line.match(new RegExp(String.raw`^(\w+) *= *(${VALUE}) in (\w+)$`)))) {
    const family = familyOf(line.scope, found[3]);
    if (family === "map" || family === "set") return assign(found[1], `${family}.exists ${found[3]} ${found[2]}`);
  }
  return undefined;
}

export function operatorAdvice(line: FaultyLine): Advice | undefined {
  const whole = wholeOperation(line);
  if (whole) return [`HILTI has no operators; write \`${whole}\``, whole];
  // Without blanks, `m -1` is more likely two operands.
  const part = line.match(/ [-+]\d/) ? undefined : firstOperation(line);
  return part ? [`HILTI has no operators; give each step a line of its own, as in \`x = ${part}\``] : undefined;
}

export function indexAdvice(line: FaultyLine): Advice | undefined {
  const [, before, name, key, after] = line.match(/^([^/]*?)(\w+)\[([^\]]+)\] *(.*)/) ?? [];
  const family = name && familyOf(line.scope, name);
  if (!family) return undefined;
  const lead = "HILTI has no `[]`; ";
  if (family === "tuple") return [`${lead}write \`x = tuple.index ${name} ${key}\``];
  if (family !== "map" && family !== "vector")
    return [`${lead}a ${family} has instructions that start with \`${family}.\``];
  const [get, set] = [`${family}.get`, family === "map" ? "map.insert" : "vector.set"].map(
    (op) => `${op} ${name} ${key}`,
  );
  const value = before === "" ? /^= *([\w.]+|"[^"]*")$/.exec(after)?.[1] : undefined;
  const whole = value ? `${set} ${value}` : /^\w+ *= *$/.test(before) && after === "" ? before + get : undefined;
  if (whole && !/[ (]/.test(key)) return [`${lead}write \`${whole}\``, whole];
  return [`${lead}read with \`x = ${get}\`, and write with \`${set} x\``];
}
