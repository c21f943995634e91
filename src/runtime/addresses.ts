/** Addresses, networks and ports: their parts and their text. */
import { type Addr, type Net, type Port, toAddr } from "./value.ts";

/** An IPv4 network's length is stored with the 96 zero bits in front of it. */
const IPV4_OFFSET = 96;
const PROTOCOL_SUFFIXES = ["", "tcp", "udp", "icmp"];

export function isIPv4(address: Addr): address is number {
  return typeof address === "number";
}

export function isIPv4Net(net: Net): boolean {
  return isIPv4(net[0]) && net[1] >= IPV4_OFFSET;
}

/** The length as it is written: out of 32 for IPv4, and otherwise out of 128. */
export function netLength(net: Net): number {
  return isIPv4Net(net) ? net[1] - IPV4_OFFSET : net[1];
}

export function netContains(net: Net, address: Addr): boolean {
  const hostBits = 128 - net[1];
  if (isIPv4(address)) return net[0] === (hostBits >= 32 ? 0 : ((address >>> hostBits) << hostBits) >>> 0);
  const shift = BigInt(hostBits);
  return net[0] === toAddr((address >> shift) << shift);
}

export function portNumber(port: Port): number {
  return port & 0xffff;
}

/** The number of a `Hilti::Protocol` label. */
export function portProtocol(port: Port): number {
  return port >>> 16;
}

export function addrText(address: Addr): string {
  if (!isIPv4(address)) return ipv6Text(address);
  return `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`;
}

export function netText(net: Net): string {
  return `${isIPv4Net(net) ? addrText(net[0]) : ipv6Text(BigInt(net[0]))}/${netLength(net)}`;
}

export function portText(port: Port): string {
  return `${portNumber(port)}/${PROTOCOL_SUFFIXES[portProtocol(port)]}`;
}

function ipv6Text(bits: bigint): string {
  if (bits >> 32n === 0xffffn) return `::ffff:${addrText(Number(bits & 0xffffffffn))}`;

  const groups = Array.from({ length: 8 }, (_, index) => ((bits >> BigInt(112 - 16 * index)) & 0xffffn).toString(16));
  let gap = { start: 0, length: 0 };
  for (let index = 0, run = 0; index < groups.length; index++) {
    run = groups[index] === "0" ? run + 1 : 0;
    if (run > gap.length) gap = { start: index + 1 - run, length: run };
  }
  if (gap.length < 2) return groups.join(":");
  return `${groups.slice(0, gap.start).join(":")}::${groups.slice(gap.start + gap.length).join(":")}`;
}
