import { Callable } from "../runtime/callable.ts";
import { Table } from "../runtime/containers/table.ts";
import { checkObjectType } from "../runtime/conversion.ts";
import { deepCopy } from "../runtime/copy.ts";
import type { Environment, Pending } from "../runtime/environment.ts";
import { raise } from "../runtime/exception.ts";
import { render } from "../runtime/render.ts";
import type { Value } from "../runtime/value.ts";
import { sameType, typesMatch } from "../types/equality.ts";
import { quoted } from "../types/spelling.ts";
import { type CallableType, expectKind, type MapType, referent, type Type } from "../types/type.ts";
import { containerBasics, tableIteration } from "./containers.ts";
import { lines, printExample, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting } from "./record/operand.ts";
import { bool, from, refToAny, refToKind } from "./record/signature.ts";
import type { Objection, OperandInfo, Site } from "./record/site.ts";

const keyType = from(0, (type) => (type.kind === "map" ? type.key : undefined));
const valueType = from(0, (type) => (type.kind === "map" ? type.value : undefined));

const map = refToAny<Table>("map", "map<K, V>");
const key = fitting<Value>("K", keyType);
const value = fitting<Value>("V", valueType);

function isCallable({ type }: OperandInfo): boolean {
  return type.kind === "ref" && type.to.kind === "callable";
}

/** A callable is a default function, even in a map of callables. */
const valueOrFunction = fitting<Value>("V | ref<callable<V, K>>", (site) =>
  isCallable(site.written[1]) ? site.written[1].type : valueType(site),
);

const LONGEST_KEY_SHOWN = 60;
const PORTS = 'local ref<map<string, port>> ports = map<string, port>("ssh": 22/tcp, "dns": 53/udp)';
const ADD_NTP = 'map.insert ports "ntp" 123/udp';

function defaultFunctionType({ key, value }: MapType): CallableType {
  return { kind: "callable", result: value, parameters: [key] };
}

export function setMapDefault(table: Table, fallback: Value, type: Type, { heap, thread }: Environment): void {
  const mapType = expectKind(table.type, "map");
  if (fallback === null && !sameType(type, mapType.value)) raise("NullReference", "the default function is null");
  if (fallback instanceof Callable) checkObjectType(fallback.type, defaultFunctionType(mapType));
  table.fallback =
    fallback instanceof Callable ? { compute: fallback } : { value: deepCopy(fallback, heap, thread.ownRoute) };
}

/** What `map.get` does about a key that is absent. */
function missingValue({ fallback, type }: Table, wanted: Value, machine: Environment): Value | Pending {
  if (!fallback) {
    const shown = render(wanted, expectKind(type, "map").key, { maxLength: LONGEST_KEY_SHOWN });
    raise("IndexError", `the map has no key ${shown}, and no default`);
  }
  if ("value" in fallback) return deepCopy(fallback.value, machine.heap, machine.thread.ownRoute);
  return machine.call(fallback.compute.callee, fallback.compute.argumentsWith([wanted]));
}

function checkDefaultFunction({ operands, written }: Site): Objection | undefined {
  if (!isCallable(written[1])) return undefined;
  const given = referent(operands[1].type);
  const wanted = defaultFunctionType(expectKind(referent(operands[0].type), "map"));
  if (typesMatch(given, wanted)) return undefined;
  const rule = "a default function takes the key and returns the value";
  return { message: `${rule}, so it must be ${quoted(wanted)}, not ${quoted(given)}`, operand: 1 };
}

export const mapInstructions: Instruction[] = [
  ...containerBasics({
    kind: "map",
    make: (heap, type) => new Table(heap, type),
    sizeDoc: "The number of entries in a map.",
    expiryDoc: "Finding a key with `get`, `get_default`, `exists` or `insert` is an access.",
    example: { declaration: PORTS, variable: "ports", insertion: ADD_NTP, expired: "{ ssh: 22/tcp, dns: 53/udp }" },
  }),
  ...tableIteration("map"),
  instruction({
    name: "map.insert",
    doc: "Adds an entry, or replaces the value of a key that is there. Such an entry keeps its place and its timer.",
    example: lines(PORTS, ADD_NTP, printExample("ports", "{ ssh: 22/tcp, dns: 53/udp, ntp: 123/udp }")),
    operands: [map, key, value],
    run: (table, newKey, newValue) => table.insert(newKey, newValue),
  }),
  instruction({
    name: "map.get",
    doc: "The value of a key. For one that is absent it gives the map's default, which it must then have; nothing is inserted.",
    example: lines(PORTS, resultExample("port", 'map.get ports "dns"', "53/udp")),
    raises: ["IndexError"],
    suspends: true,
    operands: [map, key],
    result: value,
    run: (table, wanted, machine) => {
      const found = table.get(wanted);
      return found === undefined ? missingValue(table, wanted, machine) : found;
    },
  }),
  instruction({
    name: "map.get_default",
    doc: "The value of a key, or the last operand if the key is absent. The map's own default plays no part.",
    example: lines(PORTS, resultExample("port", 'map.get_default ports "web" 80/tcp', "80/tcp")),
    operands: [map, key, value],
    result: value,
    run: (table, wanted, fallback) => {
      const found = table.get(wanted);
      return found === undefined ? fallback : found;
    },
  }),
  instruction({
    name: "map.exists",
    doc: "True if the map has an entry for the key. A default does not count as one.",
    example: lines(PORTS, resultExample("bool", 'map.exists ports "ssh"', "True")),
    operands: [map, key],
    result: bool,
    run: (table, wanted) => table.has(wanted),
  }),
  instruction({
    name: "map.remove",
    doc: "Removes a key's entry and cancels its timer. An absent key is no error.",
    example: lines(PORTS, 'map.remove ports "ssh"', printExample("ports", "{ dns: 53/udp }")),
    operands: [map, key],
    run: (table, unwanted) => table.remove(unwanted),
  }),
  instruction({
    name: "map.clear",
    doc: "Removes all entries and cancels their timers. The default and the timeout stay.",
    example: lines(PORTS, "map.clear ports", printExample("ports", "{  }")),
    operands: [refToKind<Table>("map", "map<K, V>")],
    run: (table) => table.clear(),
  }),
  instruction({
    name: "map.default",
    doc: "Sets what `map.get` gives for an absent key: a fresh deep copy of this value each time or, for a callable, what that returns for the key.",
    example: lines(PORTS, "map.default ports 80/tcp", resultExample("port", 'map.get ports "web"', "80/tcp")),
    raises: ["CloningNotSupported", "TypeError"],
    operands: [map, valueOrFunction],
    check: checkDefaultFunction,
    bind:
      ({ operands }) =>
      (table, fallback, machine) =>
        setMapDefault(table, fallback, operands[1].type, machine),
  }),
];
