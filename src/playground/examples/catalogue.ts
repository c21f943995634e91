export interface Example {
  /** Links name it (`#example=ID`), so it never changes. */
  readonly id: string;
  readonly group: string;
  readonly title: string;
  readonly summary: string;
  /** Names in the examples folder: sources in link order, then captures. The first one opens. */
  readonly files: readonly string[];
}

export const OPENING_EXAMPLE = "idle-flows";

const example = (group: string, id: string, title: string, summary: string, ...more: string[]): Example => ({
  id,
  group,
  title,
  summary,
  files: [`${id}.hlt`, ...more],
});

const START = "Start here";
const FAMILIES = "Instruction families";
const REALISTIC = "Realistic programs";
const RACES = "Races to find";
const PACKETS = "Packets";

/** In the order of the menu. */
export const EXAMPLES: readonly Example[] = [
  example(START, "idle-flows", "Idle flows expire", "Run, then advance the clock and watch entries go"),

  example(FAMILIES, "timers", "Timers and managers", "timer_mgr: schedule, postpone, cancel, two clocks"),
  example(FAMILIES, "maps", "Maps with defaults and timeouts", "map: lookups, defaults, Create against Access"),
  example(FAMILIES, "sets", "Sets that forget", "set: report each host once a minute"),
  example(FAMILIES, "channels", "Channels and back-pressure", "channel: a full queue makes the writer wait"),
  example(FAMILIES, "threads", "Threads and their own globals", "thread: jobs, ids and scheduling by context"),
  example(FAMILIES, "flows-by-host", "Flows that share a thread", "thread: a scope drops the port and keeps the host"),
  example(FAMILIES, "files", "Writing files", "file: text and binary, create and append"),
  example(FAMILIES, "strings", "Strings and charsets", "string: code points, searching, encoding"),

  example(REALISTIC, "scan-detector", "Scan detector", "Count each source's targets, and forget the quiet ones"),
  example(REALISTIC, "rate-limiter", "Rate limiter", "A token bucket for each client"),
  example(REALISTIC, "dns-cache", "DNS cache", "Each answer has its own time to live"),
  example(REALISTIC, "retransmission", "Retransmission timer", "Resend with back-off until acknowledged"),
  example(REALISTIC, "sharded-flows", "Sharded flow counter", "A capture counted on three threads", "firewall.pcap"),
  example(REALISTIC, "http-parser", "Incremental HTTP parser", "Requests that arrive in arbitrary pieces"),

  example(RACES, "two-locks", "Two locks, opposite orders", "A deadlock that one switch of threads brings about"),
  example(RACES, "two-locks-fixed", "Two locks, one order", "The cure, and a search that finds nothing"),
  example(RACES, "philosophers", "Dining philosophers", "Five threads that can all end up waiting"),
  example(RACES, "lost-update", "A lost update", "Get, add, put: two deposits, one counted"),
  example(RACES, "lost-update-fixed", "No lost update", "The cure: hold the cell while you change it"),
  example(RACES, "check-then-act", "Check, then act", "channel.size is out of date at once"),
  example(RACES, "reply-timeout", "A reply races its timeout", "Timers take part in the search too"),

  example(PACKETS, "count-packets", "Count packets", "Read a capture, or drop your own on the page", "sample.pcap"),
  example(
    PACKETS,
    "firewall",
    "Stateful firewall",
    "Rules, replies that time out, a clock driven by packets",
    "firewall.pcap",
  ),
];
