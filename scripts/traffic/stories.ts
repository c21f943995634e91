/** The traffic of the captures in examples/. All addresses are private or reserved for documentation. */
import { Conversation } from "./conversation.ts";
import { endpoint } from "./frames.ts";
import { type TimedFrame, writeCapture } from "./writer.ts";

const LAPTOP = "10.0.1.10";
const DESKTOP = "10.0.1.20";
const SHOP = "10.0.2.80";
const RESOLVER = "192.0.2.53";
const NEWS = "198.51.100.7";
const CHAT = "198.51.100.99";
const VISITOR = "198.51.100.200";
const SCANNER = "203.0.113.66";

const DNS_QUESTION = "\x04news\x07example\0\0\x01\0\x01";
const DNS_QUERY = `\x12\x34\x01\0\0\x01\0\0\0\0\0\0${DNS_QUESTION}`;
const DNS_ANSWER = `\x12\x34\x81\x80\0\x01\0\x01\0\0\0\0${DNS_QUESTION}\xc0\x0c\0\x01\0\x01\0\0\x01\x2c\0\x04\xc6\x33\x64\x07`;
const HTTP_RESPONSE = "HTTP/1.1 200 OK\r\nContent-Length: 6\r\n\r\nHello\n";

function httpRequest(host: string, path: string): string {
  return `GET ${path} HTTP/1.1\r\nHost: ${host}\r\n\r\n`;
}

function tcp(client: string, clientPort: number, server: string, serverPort: number): Conversation {
  return new Conversation("tcp", endpoint(client, clientPort), endpoint(server, serverPort));
}

/** The laptop looks up a name and fetches a page. Both conversations are left open for what follows. */
function browsing(): { lookup: Conversation; page: Conversation; frames: TimedFrame[] } {
  const lookup = new Conversation("udp", endpoint(LAPTOP, 50001), endpoint(RESOLVER, 53));
  const page = tcp(LAPTOP, 50002, NEWS, 80);
  const frames = [
    lookup.send("client", 0, DNS_QUERY),
    lookup.send("server", 0.5, DNS_ANSWER),
    ...page.handshake(2),
    page.send("client", 3, httpRequest("news.example", "/")),
    page.send("server", 4, HTTP_RESPONSE),
  ];
  return { lookup, page, frames };
}

function sampleTraffic(): TimedFrame[] {
  const echo = new Conversation("udp", endpoint("2001:db8:0:0:0:0:0:10", 50003), endpoint("2001:db8:0:0:0:0:0:7", 7));
  const { page, frames } = browsing();
  return [...frames, page.send("client", 4.25), echo.send("client", 6, "ping"), echo.send("server", 6.5, "ping")];
}

/** examples/firewall.hlt tells this story, with the numbers of the packets. */
function firewallTraffic(): TimedFrame[] {
  const { lookup, page, frames } = browsing();
  const visit = tcp(VISITOR, 41000, SHOP, 80);
  const chat = tcp(DESKTOP, 50100, CHAT, 7000);
  const retry = tcp(LAPTOP, 50004, NEWS, 80);
  return [
    ...frames,
    tcp(SCANNER, 60000, LAPTOP, 22).knock(6),
    tcp(SCANNER, 60000, DESKTOP, 22).knock(7),
    tcp(LAPTOP, 50003, SCANNER, 80).knock(8),
    ...visit.handshake(10),
    visit.send("client", 11, httpRequest("shop.example", "/")),
    visit.send("server", 12, HTTP_RESPONSE),
    tcp(VISITOR, 41001, LAPTOP, 445).knock(13),
    tcp(SHOP, 42000, DESKTOP, 22).knock(14),
    ...chat.handshake(15),
    chat.send("client", 16, "join lobby\n"),
    page.send("client", 20, httpRequest("news.example", "/archive")),
    lookup.send("server", 33, DNS_ANSWER),
    chat.send("server", 35, "ann: good morning\n"),
    page.send("server", 52, HTTP_RESPONSE),
    chat.send("server", 55, "bob: coffee?\n"),
    ...retry.handshake(60),
    retry.send("client", 61, httpRequest("news.example", "/archive")),
    retry.send("server", 63, HTTP_RESPONSE),
    chat.send("server", 75, "ann: in a minute\n"),
    chat.send("server", 110, "bob: anyone there?\n"),
    chat.send("client", 115, "here\n"),
    chat.send("server", 116, "bob: at last\n"),
  ];
}

/** By file name. */
export function exampleCaptures(): Record<string, Uint8Array> {
  return { "sample.pcap": writeCapture(sampleTraffic()), "firewall.pcap": writeCapture(firewallTraffic()) };
}
