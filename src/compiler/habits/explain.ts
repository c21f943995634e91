/**
 * A line written as in C, Python or JavaScript trips the parser on some token, which says little. Such a line gets one
 * error that says how HILTI does it. Only lines that have an error already are looked at, so none becomes one here.
 */
import { replacement } from "../../syntax/token.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { lookUp } from "../scopes/lookup.ts";
import { type Advice, FaultyLine } from "./line.ts";
import { firstOperation, indexAdvice, operatorAdvice } from "./operators.ts";

/** These bound the time that the patterns take. */
const MOST_LINES = 100;
const LONGEST_LINE = 200;

type Habit = (line: FaultyLine) => Advice | undefined;

function habit(pattern: RegExp, advise: string | ((groups: string[], line: FaultyLine) => Advice | undefined)): Habit {
  return (line) => {
    const groups = line.match(pattern)?.slice(1);
    return groups && (typeof advise === "string" ? [advise] : advise(groups, line));
  };
}

function branching(line: FaultyLine, labels: string): string {
  const test = firstOperation(line);
  return `as in ${test ? `\`ok = ${test}\` and then ` : ""}\`if.else ok ${labels}\``;
}

/** The first that has advice wins. */
const HABITS: readonly Habit[] = [
  habit(/^(?:} *)?(if|else|elif|switch(?=.*\{$))\b(?!\.| *=)/, ([word], line) => [
    `HILTI has no \`${word}\` blocks; branch to labels, ${branching(line, "@yes @no")}`,
  ]),
  habit(/^(?:} *)?(while|do|for(?=.*(?:;|\brange\()))\b(?! *=)/, ([word], line) => [
    `HILTI has no ${word === "for" ? "counting `for`" : `\`${word}\``} loops; jump back to a label, ${branching(line, "@again @done")}`,
  ]),
  habit(/^for\b(?! *\( *\w+ in | *=)/, "a loop over a container is written `for ( x in items ) {`"),
  habit(
    /^(?:try:|except\b.*:$|(?:} *)?catch *\(\w+\))/,
    "write `try { ... }`, and below it `catch { ... }` or `catch ( ref<Hilti::IndexError> e ) { ... }`",
  ),
  habit(/^(?:def|function) \w+\(/, "a function starts with its result type, as in `void greet(string name) {`"),
  habit(/^(struct|class|enum) (\w+) *[{:]/, ([word, name]) => [
    `a type is declared as \`type ${name} = ${word === "enum" ? word : "struct"} { ... }\``,
  ]),
  habit(/^(?:(?:let|var|auto|float|char|long) +\w+(?: *=|$)|\w+ *:=)/, (_, { scope }) => [
    `a variable is declared with its type, as in \`${scope.kind === "module" ? "global" : "local"} int<64> n = 0\``,
  ]),
  habit(/^local [^=(]*[\w>] \w+, *\w+$/, "each variable is declared on a line of its own"),
  habit(/^(\w+):($| +(?:call |\w+\.\w|\w+ = [a-z]\S* ).*)/, ([name, rest], { scope }) =>
    scope.kind === "module" ? undefined : [`a label is written \`@${name}:\``, `@${name}:${rest}`],
  ),
  habit(/^((?:local|global) .*= *)new ((?:map|set|list|vector)<.*>)(?:\(\))?$/, ([start, type]) => [
    `an initial value cannot be an instruction such as \`new\`; write \`${type}()\``,
    `${start}${type}()`,
  ]),
  habit(/^(\w+ *= *new (?:[\w:]+|\w+<.*>)) *\(\)$/, ([code]) => ["`new` takes a type alone; drop the `()`", code]),
  habit(
    /^(?!type )[^/]*= *(?:\[.*\]|\{.*\})$/,
    "a container is written with its type, as in `vector<int<64>>(1, 2)` or `map<string, bool>()`",
  ),
  habit(/[ (](?:f"|`\w.*`)/, 'values go into a string with `s = call Hilti::fmt("n is %d", (n))`'),
  habit(/^\w+ *=.* \? .* : /, "HILTI has no operators; write `x = select condition a b`"),
  indexAdvice,
  // Not behind any mnemonic: in `thread.schedule f(x)` the function and its arguments are two operands.
  habit(
    /^(?:\w+ *= *)?(?:call [\w:]+ *\((?:.*?[ ,(])??|(?:int|double|bool|string|map|set|vector)\.\w+ (?:.*? )??)(?:call )?([\w:]+)\(/,
    ([name], { scope }) =>
      lookUp(scope, name)?.kind === "function"
        ? [`calls do not nest; first write \`x = call ${name}(...)\` on a line of its own, then use \`x\``]
        : undefined,
  ),
  operatorAdvice,
];

export function adviceOn(line: FaultyLine): Advice | undefined {
  return HABITS.reduce<Advice | undefined>((found, next) => found ?? next(line), undefined);
}

export function explainHabits(analysis: Analysis): void {
  const errors = analysis.diagnostics().filter(({ severity, file }) => severity === "error" && file === analysis.file);
  for (const number of [...new Set(errors.map(({ span }) => analysis.lineOf(span)))].slice(0, MOST_LINES)) {
    if (analysis.file.lineText(number).length > LONGEST_LINE) continue;
    const line = new FaultyLine(analysis, number);
    const [message, text] = adviceOn(line) ?? [];
    const { span } = line;
    if (message) analysis.reword(span, message, text ? replacement(`Write ${text}`, span, text) : undefined);
  }
}
