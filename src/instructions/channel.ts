import { Channel } from "../runtime/channel.ts";
import type { Environment } from "../runtime/environment.ts";
import { raise } from "../runtime/exception.ts";
import type { Value } from "../runtime/value.ts";
import { expectKind } from "../types/type.ts";
import { lines, printExample, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, optional, typeName } from "./record/operand.ts";
import { from, int64, newObject, refToAny, refToKind } from "./record/signature.ts";

const channel = refToAny<Channel>("channel", "channel<T>");
const item = fitting<Value>(
  "T",
  from(0, (type) => (type.kind === "channel" ? type.element : undefined)),
);

const ONE_ITEM = lines(
  "local ref<channel<string>> queue",
  "queue = new channel<string> 1",
  'channel.write queue "ping"',
);

function send(queue: Channel, value: Value, machine: Environment): void {
  queue.write(value, machine.thread);
  machine.wake(queue, "read");
}

/** Undefined if the channel is empty. */
function receive(queue: Channel, machine: Environment): Value | undefined {
  const value = queue.read(machine.thread);
  if (value !== undefined && queue.capacity !== 0) machine.wake(queue, "write");
  return value;
}

export const channelInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "channel",
    doc: "Makes a queue that threads can share. It holds at most the given number of items; without a number, or with 0, any number.",
    operands: [typeName("channel<T>", (type) => type.kind === "channel"), optional(int64)],
    result: newObject<Channel>("channel<T>"),
    bind: ({ operands }) => {
      const type = expectKind(operands[0].type, "channel");
      return (_type, capacity, { heap }) => new Channel(heap, type, Math.max(0, Number(capacity ?? 0)));
    },
  }),
  instruction({
    name: "channel.write",
    doc: "Adds a deep copy of the value to a channel. While the channel is full, the job waits and others run.",
    example: lines(ONE_ITEM, resultExample("string", "channel.read queue", "ping")),
    raises: ["CloningNotSupported"],
    suspends: true,
    shares: "channel",
    operands: [channel, item],
    run: (queue, value, machine) => (queue.isFull ? machine.block(queue, "write") : send(queue, value, machine)),
  }),
  instruction({
    name: "channel.write_try",
    doc: "Adds a deep copy of the value to a channel, or raises `WouldBlock` if the channel is full.",
    example: lines(
      ONE_ITEM,
      "try {",
      '    channel.write_try queue "pong"',
      "}",
      "catch (ref<Hilti::WouldBlock> e) {",
      `    ${printExample('"full"', "full")}`,
      "}",
    ),
    raises: ["WouldBlock", "CloningNotSupported"],
    shares: "channel",
    operands: [channel, item],
    run: (queue, value, machine) =>
      queue.isFull ? raise("WouldBlock", "the channel is full") : send(queue, value, machine),
  }),
  instruction({
    name: "channel.read",
    doc: "Takes the oldest item out of a channel. While the channel is empty, the job waits and others run.",
    example: lines(
      "void answer(ref<channel<string>> replies) {",
      '    channel.write replies "pong"',
      "}",
      "---",
      "local ref<channel<string>> replies",
      "replies = new channel<string>",
      "thread.schedule answer (replies) 1",
      resultExample("string", "channel.read replies", "pong"),
    ),
    suspends: true,
    shares: "channel",
    operands: [channel],
    result: item,
    run: (queue, machine) => {
      const value = receive(queue, machine);
      return value === undefined ? machine.block(queue, "read") : value;
    },
  }),
  instruction({
    name: "channel.read_try",
    doc: "Takes the oldest item out of a channel, or raises `WouldBlock` if the channel is empty.",
    example: lines(ONE_ITEM, resultExample("string", "channel.read_try queue", "ping")),
    raises: ["WouldBlock"],
    shares: "channel",
    operands: [channel],
    result: item,
    run: (queue, machine) => {
      const value = receive(queue, machine);
      return value === undefined ? raise("WouldBlock", "the channel is empty") : value;
    },
  }),
  instruction({
    name: "channel.size",
    doc: "The number of items in a channel. Another thread may have changed it by the next instruction.",
    example: lines(ONE_ITEM, resultExample("int<64>", "channel.size queue", "1")),
    shares: "channel",
    operands: [refToKind<Channel>("channel", "channel<T>")],
    result: int64,
    run: (queue) => queue.items.size,
  }),
];
