import { Conversation } from "./conversation.ts";
import { type Endpoint, endpoint } from "./frames.ts";
import type { TimedFrame } from "./writer.ts";

const PACKETS_PER_SECOND = 1000;
const OPEN_CONVERSATIONS = 4096;

/**
 * Any amount of IPv4 traffic for the network of examples/firewall.hlt, always the same for one seed. Hosts in
 * 10.0.1.0/24 talk to the outside, strangers visit 10.0.2.80, and some knock where they should not. A few
 * conversations are busy and most are not, so address pairs keep expiring and coming back.
 */
export function* officeTraffic(packets: number, seed = 1): Generator<TimedFrame> {
  let state = seed;
  const below = (bound: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const inside = (port: number): Endpoint => endpoint(`10.0.1.${1 + below(254)}`, port);
  const outside = (port: number): Endpoint =>
    endpoint(below(20) === 0 ? `203.0.113.${below(256)}` : `198.${18 + below(2)}.${below(256)}.${below(256)}`, port);

  function open(): Conversation {
    const kind = below(10);
    const port = 32_768 + below(28_000);
    if (kind < 6) return new Conversation("tcp", inside(port), outside(443));
    if (kind < 7) return new Conversation("udp", inside(port), outside(53));
    return new Conversation("tcp", outside(port), kind < 9 ? endpoint("10.0.2.80", 80) : inside(22));
  }

  const conversations = Array.from({ length: OPEN_CONVERSATIONS }, open);
  for (let index = 0; index < packets; index++) {
    const slot = below(1 + below(OPEN_CONVERSATIONS));
    const isNew = below(20) === 0;
    if (isNew) conversations[slot] = open();
    const party = isNew || below(2) === 0 ? "client" : "server";
    yield conversations[slot].send(party, index / PACKETS_PER_SECOND, "x".repeat(below(32)));
  }
}
