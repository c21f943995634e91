import { fromByteString } from "../../src/runtime/byte-string.ts";
import { type Endpoint, ethernetFrame, TcpFlag } from "./frames.ts";
import { SECOND, type TimedFrame } from "./writer.ts";

/** All generated traffic starts at 2024-05-06T09:00:00Z. */
const START = 1_714_986_000n * SECOND;

type Party = "client" | "server";

/** The packets between two endpoints. Times are seconds from the start, and payloads have a character for each byte. */
export class Conversation {
  private readonly sent = { client: 1000, server: 5000 };

  constructor(
    private readonly protocol: "tcp" | "udp",
    private readonly client: Endpoint,
    private readonly server: Endpoint,
  ) {}

  send(party: Party, seconds: number, text = "", flags = TcpFlag.ack | (text ? TcpFlag.push : 0)): TimedFrame {
    const other = party === "client" ? "server" : "client";
    const tcp = { flags, sequence: this.sent[party], acknowledged: flags & TcpFlag.ack ? this.sent[other] : 0 };
    this.sent[party] += text.length + (flags & (TcpFlag.syn | TcpFlag.fin) ? 1 : 0);
    return {
      time: START + BigInt(Math.round(seconds * 1e6)) * 1000n,
      frame: ethernetFrame({
        from: this[party],
        to: this[other],
        tcp: this.protocol === "tcp" ? tcp : undefined,
        payload: fromByteString(text),
      }),
    };
  }

  knock(seconds: number): TimedFrame {
    return this.send("client", seconds, "", TcpFlag.syn);
  }

  handshake(seconds: number): TimedFrame[] {
    return [
      this.knock(seconds),
      this.send("server", seconds + 0.1, "", TcpFlag.syn | TcpFlag.ack),
      this.send("client", seconds + 0.2),
    ];
  }
}
