/** Builds Ethernet frames that tools such as Wireshark accept, checksums included. */

export interface Endpoint {
  /** 4 or 16 bytes. */
  readonly address: Uint8Array;
  readonly port: number;
}

export const TcpFlag = { fin: 0x01, syn: 0x02, reset: 0x04, push: 0x08, ack: 0x10 } as const;

export interface Message {
  readonly from: Endpoint;
  readonly to: Endpoint;
  /** Without this, the message goes by UDP. */
  readonly tcp?: { readonly flags: number; readonly sequence: number; readonly acknowledged: number };
  readonly payload: Uint8Array;
}

const ETHERNET_HEADER = 14;

/** Takes a dotted quad, or all eight groups of an IPv6 address. */
export function endpoint(address: string, port: number): Endpoint {
  const groups = address.split(":").map((group) => parseInt(group, 16));
  const bytes = groups.length > 1 ? groups.flatMap((group) => [group >> 8, group]) : address.split(".").map(Number);
  return { address: Uint8Array.from(bytes), port };
}

export function ethernetFrame(message: Message): Uint8Array {
  const { from, to, tcp, payload } = message;
  const isIPv4 = from.address.length === 4;
  const ip = ETHERNET_HEADER;
  const transport = ip + (isIPv4 ? 20 : 40);
  const segmentLength = (tcp ? 20 : 8) + payload.length;
  const protocol = tcp ? 6 : 17;
  const frame = new Uint8Array(transport + segmentLength);

  // Locally administered hardware addresses that end like the IP addresses.
  for (const [at, { address }] of [
    [0, to],
    [6, from],
  ] as const) {
    frame[at] = 0x02;
    for (let i = 1; i <= 4; i++) frame[at + 6 - i] = address[address.length - i];
  }
  put(frame, 12, 2, isIPv4 ? 0x0800 : 0x86dd);

  const addresses = transport - 2 * from.address.length;
  frame.set(from.address, addresses);
  frame.set(to.address, addresses + from.address.length);
  if (isIPv4) {
    frame.set([0x45, 0, 0, 0, 0, 0, 0x40, 0, 64, protocol], ip);
    put(frame, ip + 2, 2, frame.length - ip);
    put(frame, ip + 10, 2, checksum(frame, ip, transport, 0));
  } else {
    frame.set([0x60, 0, 0, 0, 0, 0, protocol, 64], ip);
    put(frame, ip + 4, 2, segmentLength);
  }

  put(frame, transport, 2, from.port);
  put(frame, transport + 2, 2, to.port);
  if (tcp) {
    put(frame, transport + 4, 4, tcp.sequence);
    put(frame, transport + 8, 4, tcp.acknowledged);
    frame.set([0x50, tcp.flags, 0xff, 0xff], transport + 12);
  } else {
    put(frame, transport + 4, 2, segmentLength);
  }
  frame.set(payload, frame.length - payload.length);
  // The addresses lie right in front of the segment, so they and it are summed in one go.
  put(frame, transport + (tcp ? 16 : 6), 2, checksum(frame, addresses, frame.length, protocol + segmentLength));
  return frame;
}

function put(frame: Uint8Array, at: number, size: number, value: number): void {
  for (let i = 0; i < size; i++) frame[at + i] = value >>> (8 * (size - 1 - i));
}

function checksum(frame: Uint8Array, from: number, to: number, initial: number): number {
  let sum = initial;
  for (let at = from; at < to; at += 2) sum += (frame[at] << 8) | (at + 1 < to ? frame[at + 1] : 0);
  return 0xffff - (sum % 0xffff);
}
