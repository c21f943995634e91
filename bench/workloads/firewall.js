// A stateful firewall. `input` is an ArrayBuffer with a little-endian pcap file. Time is in microseconds.
// Pairs are found through two levels of Map, which is faster than a string or a bigint as the key.
const TIMEOUT = 30e6;

const net = (a, b, c, d, length) => ({ first: ((a << 24) | (b << 16) | (c << 8) | d) >>> 0, size: 2 ** (32 - length) });
const ANY = net(0, 0, 0, 0, 0);
const RULES = [
  { source: ANY, destination: net(203, 0, 113, 0, 24), allows: false },
  { source: net(10, 0, 9, 0, 24), destination: ANY, allows: false },
  { source: ANY, destination: net(10, 0, 2, 0, 24), allows: true },
  { source: net(10, 0, 0, 0, 8), destination: ANY, allows: true },
  { source: ANY, destination: ANY, allows: false },
];

const holds = ({ first, size }, address) => address >= first && address < first + size;

function allows(source, destination) {
  for (const rule of RULES) if (holds(rule.source, source) && holds(rule.destination, destination)) return rule.allows;
}

class Pair {
  constructor(source, destination, deadline) {
    this.source = source;
    this.destination = destination;
    this.deadline = deadline;
    this.prev = this;
    this.next = this;
  }
}

const pairs = new Map();
const queue = new Pair(0, 0, Infinity);
let live = 0;

function renew(pair, now) {
  pair.prev.next = pair.next;
  pair.next.prev = pair.prev;
  pair.deadline = now + TIMEOUT;
  pair.prev = queue.prev;
  pair.next = queue;
  queue.prev.next = pair;
  queue.prev = pair;
}

function remember(source, destination, now) {
  let inner = pairs.get(source);
  if (inner === undefined) pairs.set(source, (inner = new Map()));
  let pair = inner.get(destination);
  if (pair === undefined) {
    inner.set(destination, (pair = new Pair(source, destination, now)));
    live++;
  }
  renew(pair, now);
}

function expire(now) {
  for (let oldest = queue.next; now >= oldest.deadline; oldest = queue.next) {
    const inner = pairs.get(oldest.source);
    inner.delete(oldest.destination);
    if (inner.size === 0) pairs.delete(oldest.source);
    queue.next = oldest.next;
    oldest.next.prev = queue;
    live--;
  }
}

function run() {
  const file = new DataView(input);
  let [answers, passed, dropped] = [0, 0, 0];
  for (let at = 24; at < file.byteLength; at += 16 + file.getUint32(at + 8, true)) {
    const now = file.getUint32(at, true) * 1e6 + file.getUint32(at + 4, true);
    expire(now);
    const ip = at + 16 + 14;
    if (file.getUint8(ip) >> 4 !== 4) continue;
    const source = file.getUint32(ip + 12);
    const destination = file.getUint32(ip + 16);
    const pair = pairs.get(source)?.get(destination);
    if (pair !== undefined) {
      renew(pair, now);
      answers++;
    } else if (allows(source, destination)) {
      remember(destination, source, now);
      passed++;
    } else dropped++;
  }
  console.log(`firewall ${answers} ${passed} ${dropped} ${live}`);
}

run();
