import { Classifier } from "../runtime/classifier.ts";
import { raise } from "../runtime/exception.ts";
import type { Struct } from "../runtime/struct.ts";
import type { Int, Value } from "../runtime/value.ts";
import { refType, tupleType } from "../types/constructors.ts";
import { expectKind, type Type } from "../types/type.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, nonNull, typeName } from "./record/operand.ts";
import { bool, from, newObject, refToAny, refToKind } from "./record/signature.ts";
import type { Site } from "./record/site.ts";

const classifier = refToAny<Classifier>("classifier", "classifier<Rule, V>");
const ruleType = from(0, (type) => (type.kind === "classifier" ? refType(type.rule) : undefined));
const value = fitting<Value>(
  "V",
  from(0, (type) => (type.kind === "classifier" ? type.value : undefined)),
);
const rule = nonNull(fitting<Struct>("ref<Rule>", ruleType));

/** The type of the priority, if the second operand is a struct reference and an integer. */
function priorityType({ operands }: Site): Type | undefined {
  const pair = operands.at(1)?.type;
  if (pair?.kind !== "tuple" || pair.elements.length !== 2) return undefined;
  const [first, second] = pair.elements;
  return first.kind === "ref" && first.to.kind === "struct" && second.kind === "int" ? second : undefined;
}

const rankedRule = fitting<readonly [Struct | null, Int]>("(ref<Rule>, priority)", (site) => {
  const [first, second] = [ruleType(site), priorityType(site)];
  return first && second && tupleType([first, second]);
});

const plainRule = nonNull(fitting<Struct>("ref<Rule>", (site) => (priorityType(site) ? undefined : ruleType(site))));

function servicesExample(lookUp: string): string {
  return [
    "type Rule = struct { net host, port service }",
    "---",
    "local ref<classifier<Rule, string>> rules",
    "rules = new classifier<Rule, string>",
    'classifier.add rules (10.0.0.0/8, *) "inside"',
    'classifier.add rules (10.0.0.0/8, 22/tcp) "inside, ssh"',
    "classifier.compile rules",
    lookUp,
  ].join("\n");
}

const getExample = servicesExample(resultExample("string", "classifier.get rules (10.4.0.9, 22/tcp)", "inside, ssh"));

export const classifierInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "classifier",
    doc: "Makes a classifier without rules.",
    operands: [typeName("classifier<Rule, V>", (type) => type.kind === "classifier")],
    result: newObject<Classifier>("classifier<Rule, V>"),
    bind: ({ operands }) => {
      const type = expectKind(operands[0].type, "classifier");
      return (_type, { heap }) => new Classifier(heap, type);
    },
  }),
  instruction({
    name: "classifier.add",
    overload: "rule",
    doc: "Adds a rule that outranks all earlier ones. An unset field, written `*` in a tuple, matches anything.",
    example: getExample,
    raises: ["ValueError"],
    operands: [classifier, plainRule, value],
    run: (classifier, rule, value, { heap }) => classifier.add(heap, rule, value),
  }),
  instruction({
    name: "classifier.add",
    overload: "priority",
    doc: "Adds a rule with a priority. The highest wins, and of equal ones the earliest.",
    raises: ["ValueError"],
    operands: [classifier, rankedRule, value],
    run: (classifier, [rule, priority], value, { heap }) =>
      classifier.add(heap, rule ?? raise("NullReference", "the rule is null"), value, priority),
  }),
  instruction({
    name: "classifier.compile",
    doc: "Closes the set of rules. Lookups work only after this, and adding only before.",
    example: servicesExample(resultExample("string", "classifier.get rules (10.4.0.9, 53/udp)", "inside")),
    operands: [refToKind<Classifier>("classifier", "classifier<Rule, V>")],
    run: (classifier) => classifier.compile(),
  }),
  instruction({
    name: "classifier.matches",
    doc: "True if some rule matches the key. A net matches the addresses in it, and bytes match what starts with them.",
    example: servicesExample(resultExample("bool", "classifier.matches rules (192.0.2.1, 22/tcp)", "False")),
    raises: ["ValueError"],
    operands: [classifier, rule],
    result: bool,
    run: (classifier, key) => classifier.lookUp(key) !== undefined,
  }),
  instruction({
    name: "classifier.get",
    doc: "The value of the matching rule with the highest priority, which need not be the most specific one.",
    example: getExample,
    raises: ["IndexError", "ValueError"],
    operands: [classifier, rule],
    result: value,
    run: (classifier, key) => (classifier.lookUp(key) ?? raise("IndexError", "no rule matches the key")).value,
  }),
];
