import type { List } from "../runtime/containers/list.ts";
import { Vector } from "../runtime/containers/vector.ts";
import { raise } from "../runtime/exception.ts";
import { patternProblem, patternWarning } from "../runtime/regexp/diagnose.ts";
import { Regexp } from "../runtime/regexp/regexp.ts";
import { findMatch, findSpan, findSpansOfGroups } from "../runtime/regexp/search.ts";
import { matchToken, TokenMatch } from "../runtime/regexp/token.ts";
import type { Tuple } from "../runtime/value.ts";
import * as types from "../types/constructors.ts";
import { overBytes, printRest } from "./bytes-examples.ts";
import { bytesIterator } from "./bytes-operands.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { type Operand, optional, typeName } from "./record/operand.ts";
import { exactly, int32, refTo, string } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const regexp = refTo<Regexp>(types.regexpType);
const tokenMatch = refTo<TokenMatch>(types.matchTokenStateType);

const pairType = types.tupleType([types.bytesIteratorType, types.bytesIteratorType]);
const groupsType = types.define({ kind: "vector", element: pairType });
const spanResult = exactly<Tuple>(types.tupleType([types.int32Type, pairType]));
const groupsResult = refTo<Vector>(groupsType);
const tokenResult = exactly<Tuple>(types.tupleType([types.int32Type, types.bytesIteratorType]));

/** Only a warning even for a bad pattern, because a program may mean to catch the PatternError. */
function warnOfPattern({ operands }: Site): Objection | undefined {
  const pattern = operands[1].constant;
  const message = typeof pattern === "string" ? (patternProblem(pattern) ?? patternWarning(pattern)) : undefined;
  return message === undefined ? undefined : { message, operand: 1 };
}

/** The language has these forms, but has never had them work. */
function stringForm(name: string, subject: Operand<unknown>, result: Operand<unknown>): Instruction {
  return instruction({
    name,
    overload: "string",
    doc: "Matching a string is not implemented. Turn it into bytes with `string.encode`.",
    raises: ["NotImplemented"],
    operands: [subject, string],
    result,
    run: () => raise("NotImplemented", "regexps match only bytes; turn the string into bytes with string.encode"),
  });
}

export const regexpInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "regexp",
    doc: "Makes a regexp that has no pattern yet. `&nosub` does without groups and allows token matching; with it, `&first_match` stops at the shortest match.",
    operands: [typeName("regexp", (type) => type.kind === "regexp")],
    result: regexp,
    bind: ({ operands }) => {
      const written = operands[0].attributes ?? [];
      const attributes = Object.freeze({
        nosub: written.includes("nosub"),
        firstMatch: written.includes("first_match"),
      });
      return (_type, { heap }) => new Regexp(heap, attributes);
    },
  }),
  instruction({
    name: "regexp.compile",
    overload: "pattern",
    doc: "Gives a new regexp its pattern. This can be done only once.",
    example: [
      "local ref<regexp> word",
      "word = new regexp",
      'regexp.compile word "[a-z]+"',
      "call Hilti::print(word)    # expect: [a-z]+",
    ].join("\n"),
    raises: ["PatternError", "ValueError"],
    operands: [regexp, string],
    warn: warnOfPattern,
    run: (regexp, pattern) => regexp.compile([pattern]),
  }),
  instruction({
    name: "regexp.compile",
    overload: "set",
    doc: "Gives a new regexp a set of patterns. Their ids count from 1, unless a pattern ends in `{#N}`.",
    raises: ["PatternError", "ValueError"],
    operands: [regexp, refTo<List>(types.define({ kind: "list", element: types.stringType }))],
    run: (regexp, patterns) => {
      regexp.compile(Array.from(patterns.values(), String));
      patterns.visitAll();
    },
  }),
  instruction({
    name: "regexp.find",
    overload: "bytes",
    doc: "Searches a range, by default to the end of the data. Gives the id of the pattern with the leftmost, longest match, or -1.",
    example: overBytes("reply: 404", resultExample("int<32>", "regexp.find /2[0-9]{2}/ | /4[0-9]{2}/ first last", "2")),
    raises: ["PatternError"],
    operands: [regexp, bytesIterator, optional(bytesIterator)],
    result: int32,
    run: findMatch,
  }),
  instruction({
    name: "regexp.span",
    overload: "bytes",
    doc: "Searches like `regexp.find`, and also gives the start and end of the match.",
    example: overBytes(
      "port 8080 open",
      "local tuple<int<32>, tuple<iterator<bytes>, iterator<bytes>>> found",
      "local tuple<iterator<bytes>, iterator<bytes>> span",
      "found = regexp.span /[0-9]+/ first last",
      "span = tuple.index found 1",
      "first = tuple.index span 0",
      "last = tuple.index span 1",
      printRest("8080"),
    ),
    raises: ["PatternError"],
    operands: [regexp, bytesIterator, optional(bytesIterator)],
    result: spanResult,
    run: findSpan,
  }),
  instruction({
    name: "regexp.groups",
    overload: "bytes",
    doc: "Searches for a single pattern, and gives the start and end of the match and then of each group. Without a match the vector is empty.",
    example: overBytes(
      "user=ann;",
      "local ref<vector<tuple<iterator<bytes>, iterator<bytes>>>> groups",
      "local tuple<iterator<bytes>, iterator<bytes>> span",
      "groups = regexp.groups /([a-z]+)=([a-z]+)/ first last",
      "span = vector.get groups 2",
      "first = tuple.index span 0",
      "last = tuple.index span 1",
      printRest("ann"),
    ),
    raises: ["PatternError"],
    operands: [regexp, bytesIterator, optional(bytesIterator)],
    result: groupsResult,
    run: (regexp, first, last, { heap }) =>
      Vector.from(heap, groupsType, findSpansOfGroups(regexp, first, last, heap.limits)),
  }),
  instruction({
    name: "regexp.match_token",
    overload: "bytes",
    doc: "Matches a `&nosub` regexp right at the iterator. Gives the pattern's id and the token's end, 0 if nothing can match, or -1 if that depends on more data.",
    example: overBytes(
      "HELO there",
      "local tuple<int<32>, iterator<bytes>> token",
      "local ref<regexp> command = /MAIL/ | /HELO/ &nosub",
      "token = regexp.match_token command first",
      resultExample("int<32>", "tuple.index token 0", "2"),
      "last = tuple.index token 1",
      printRest("HELO"),
    ),
    raises: ["PatternError"],
    operands: [regexp, bytesIterator, optional(bytesIterator)],
    result: tokenResult,
    run: matchToken,
  }),
  instruction({
    name: "regexp.match_token_init",
    doc: "Starts a token match with a `&nosub` regexp, for input that comes in pieces.",
    example: overBytes(
      "12",
      "local ref<match_token_state> state",
      "local tuple<int<32>, iterator<bytes>> token",
      "state = regexp.match_token_init /[0-9]+/ &nosub",
      "token = regexp.match_token_advance state first",
      resultExample("int<32>", "tuple.index token 0", "-1"),
    ),
    raises: ["PatternError"],
    operands: [regexp],
    result: tokenMatch,
    run: (regexp, { heap }) => new TokenMatch(heap, regexp),
  }),
  instruction({
    name: "regexp.match_token_advance",
    overload: "bytes",
    doc: "Feeds the next piece to a token match. The codes are those of `regexp.match_token`; after any but -1, the match is used up.",
    example: overBytes(
      "QU",
      "local ref<match_token_state> state",
      "local tuple<int<32>, iterator<bytes>> token",
      "state = regexp.match_token_init /QUIT/ &nosub",
      "token = regexp.match_token_advance state first",
      'bytes.append data b"IT"',
      "token = regexp.match_token_advance state last",
      resultExample("int<32>", "tuple.index token 0", "1"),
    ),
    raises: ["ValueError"],
    operands: [tokenMatch, bytesIterator, optional(bytesIterator)],
    result: tokenResult,
    run: (match, first, last) => match.advance(first, last),
  }),
  stringForm("regexp.find", regexp, int32),
  stringForm("regexp.span", regexp, spanResult),
  stringForm("regexp.groups", regexp, groupsResult),
  stringForm("regexp.match_token", regexp, tokenResult),
  stringForm("regexp.match_token_advance", tokenMatch, tokenResult),
];
