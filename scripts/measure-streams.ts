// Times what stream parsers do, at three lengths of the stream. Linear work takes the same time for each piece.
import { runSource } from "../src/testing/run-source.ts";

const PIECES = [100_000, 400_000, 1_600_000];
const APPEND = 'bytes.append stream b"0123456789abcde\\r"';

/** What is done for each piece of 16 bytes, and perhaps once before the first. */
const WORKLOADS: Record<string, { before?: string; each: string }> = {
  append: { each: APPEND },
  "append, trimming half as much": { each: `${APPEND}\nnext = bytes.offset stream 8\nbytes.trim stream next` },
  "append, keeping a copy": { each: `${APPEND}\npart = bytes.sub first none\nbytes.append_mark part` },
  "bytes.find from the start": { each: `${APPEND}\nnext = bytes.find stream b"\\r\\n"` },
  "BytesDelim from the start": {
    each: `${APPEND}\ntry {\nline = unpack (first, none) Hilti::Packed::BytesDelim b"\\r\\n"\n}\ncatch {\n}`,
  },
  "split1 off the front": {
    before: `@fill:\n${APPEND}\nleft = decr left\nif.else left @fill @full\n@full:\nleft = PIECES`,
    each: 'halves = bytes.split1 stream b"\\r"\nstream = tuple.index halves 1',
  },
  "a token for each piece": {
    each: `${APPEND}\ntoken = regexp.match_token /[0-9a-f]+\\r/ &nosub first\nfirst = tuple.index token 1`,
  },
  "one token over all pieces": {
    before: "state = regexp.match_token_init /([0-9a-f]+\\r)+\\n/ &nosub",
    each: `next = end stream\n${APPEND}\ntoken = regexp.match_token_advance state next`,
  },
};

function program(before: string, each: string, pieces: number): string {
  return `module Main
import Hilti
void run() {
local int<64> left = PIECES
local ref<bytes> stream = b""
local ref<bytes> part
local iterator<bytes> first
local iterator<bytes> next
local iterator<bytes> none
local tuple<ref<bytes>, iterator<bytes>> line
local tuple<ref<bytes>, ref<bytes>> halves
local tuple<int<32>, iterator<bytes>> token
local ref<match_token_state> state
first = begin stream
${before}
@piece:
${each}
left = decr left
if.else left @piece @done
@done:
}`.replaceAll("PIECES", String(pieces));
}

function nanosecondsPerPiece(before: string, each: string, pieces: number): number {
  const start = performance.now();
  const { exit, stderr } = runSource(program(before, each, pieces));
  if (exit !== 0) throw new Error(stderr);
  return Math.round(((performance.now() - start) * 1e6) / pieces);
}

console.log("Nanoseconds for each piece, by the number of pieces:");
const rows = Object.entries(WORKLOADS).map(([name, { before = "", each }]) => [
  name,
  Object.fromEntries(PIECES.map((pieces) => [pieces, nanosecondsPerPiece(before, each, pieces)])),
]);
console.table(Object.fromEntries(rows));
