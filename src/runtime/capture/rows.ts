/** Summaries of packets, for a table. Only the rows that are asked for are decoded. */
import { addrText } from "../addresses.ts";
import { read16Big, read32Big, readIPv6 } from "../packing/decoders.ts";
import type { Nanoseconds } from "../value.ts";
import { type Capture, linkHeaderSize, LinkType } from "./capture.ts";

/** What the headers say, as far as they were captured and are understood. */
interface Summary {
  /** Such as `TCP`, `ICMPv6` or `ARP`. */
  readonly protocol: string;
  readonly source?: string;
  readonly destination?: string;
  readonly sourcePort?: number;
  readonly destinationPort?: number;
}

export interface PacketRow extends Summary {
  /** From 0, as in `PacketSource.current` and the `packet` event. */
  readonly index: number;
  readonly time: Nanoseconds;
  /** On the wire, with the link-layer header. */
  readonly length: number;
}

const EtherType = { ipv4: 0x0800, arp: 0x0806, vlan: 0x8100, serviceVlan: 0x88a8, ipv6: 0x86dd } as const;
const PROTOCOL_NAMES = new Map([
  [1, "ICMP"],
  [2, "IGMP"],
  [6, "TCP"],
  [17, "UDP"],
  [47, "GRE"],
  [50, "ESP"],
  [58, "ICMPv6"],
  [132, "SCTP"],
]);
const WITH_PORTS = new Set(["TCP", "UDP", "SCTP"]);
const IPV6_FRAGMENT = 44;
/** Hop-by-hop options, routing, fragment and destination options. */
const IPV6_EXTENSIONS = new Set([0, 43, IPV6_FRAGMENT, 60]);
const UNKNOWN: Summary = { protocol: "other" };

/** The rows from one index up to another, as far as there are packets. */
export function packetRows(capture: Capture, from: number, to: number): PacketRow[] {
  const rows: PacketRow[] = [];
  for (let index = Math.max(from, 0); index < Math.min(to, capture.count); index++) {
    const { time, linkType, frame, wireLength } = capture.packetAt(index);
    rows.push({ index, time, length: wireLength, ...summarize(frame, linkType) });
  }
  return rows;
}

function summarize(frame: Uint8Array, linkType: number): Summary {
  let at = linkHeaderSize(linkType);
  if (at === undefined || at > frame.length) return UNKNOWN;
  if (linkType !== LinkType.loopback && linkType !== LinkType.raw) {
    // The other link headers all end in an EtherType.
    let type = read16Big(frame, at - 2);
    while ((type === EtherType.vlan || type === EtherType.serviceVlan) && at + 4 <= frame.length) {
      type = read16Big(frame, at + 2);
      at += 4;
    }
    if (type === EtherType.arp) return { protocol: "ARP" };
    if (type !== EtherType.ipv4 && type !== EtherType.ipv6) return UNKNOWN;
  }
  const packet = frame.subarray(at);
  if (packet.length >= 20 && packet[0] >> 4 === 4) return summarizeIPv4(packet);
  return packet.length >= 40 && packet[0] >> 4 === 6 ? summarizeIPv6(packet) : UNKNOWN;
}

function summarizeIPv4(packet: Uint8Array): Summary {
  const isLaterFragment = (read16Big(packet, 6) & 0x1fff) !== 0;
  return {
    source: addrText(read32Big(packet, 12)),
    destination: addrText(read32Big(packet, 16)),
    ...summarizeTransport(packet[9], packet.subarray(isLaterFragment ? packet.length : 4 * (packet[0] & 0x0f))),
  };
}

function summarizeIPv6(packet: Uint8Array): Summary {
  let protocol = packet[6];
  let at = 40;
  while (IPV6_EXTENSIONS.has(protocol) && at + 8 <= packet.length) {
    const isLaterFragment = protocol === IPV6_FRAGMENT && read16Big(packet, at + 2) >> 3 !== 0;
    protocol = packet[at];
    at = isLaterFragment ? packet.length : at + 8 + 8 * packet[at + 1];
  }
  return {
    source: addrText(readIPv6(packet, 8, true)),
    destination: addrText(readIPv6(packet, 24, true)),
    ...summarizeTransport(protocol, packet.subarray(at)),
  };
}

function summarizeTransport(number: number, segment: Uint8Array): Summary {
  const protocol = PROTOCOL_NAMES.get(number) ?? `IP ${number}`;
  if (!WITH_PORTS.has(protocol) || segment.length < 4) return { protocol };
  return { protocol, sourcePort: read16Big(segment, 0), destinationPort: read16Big(segment, 2) };
}
