import { expect, test } from "vitest";
import { exampleProgram } from "../instructions/record/example.ts";
import { ENGINES, runSource } from "./run-source.ts";

const NULL_LOCALS = `
local ref<map<bool, bool>> m
local ref<set<bool>> s
local ref<list<bool>> l
local ref<vector<bool>> v
local ref<channel<bool>> c
local ref<file> f
local ref<timer> t
local ref<bytes> data
local ref<callable<void>> bound
local ref<Hilti::Exception> e
local iterator<map<bool, bool>> inMap
local iterator<set<bool>> inSet
local iterator<list<bool>> inList
local iterator<vector<bool>> inVector
local int<64> n
local tuple<bool, bool> pair
local bool ok`;

const run = (line, engine) => runSource(exampleProgram(`${NULL_LOCALS}\n${line}`), { engine });

test.each(
  `ok = map.get_default m True True; ok = map.exists m True; map.remove m True; map.clear m; n = map.size m
  set.insert s True; ok = set.exists s True; set.remove s True; set.clear s; n = set.size s; inSet = begin s
  set.timeout s Expire::Create interval(1); list.timeout l Expire::Create interval(1)
  list.push_front l True; list.push_back l True; ok = list.front l; ok = list.back l; n = list.size l
  ok = list.pop_front l; ok = list.pop_back l; list.append l list<bool>(); list.append list<bool>() l
  inList = begin l; inList = end l; inVector = begin v; vector.timeout v Expire::Create interval(1)
  vector.set v 0 True; vector.push_back v True; ok = vector.get v 0; ok = vector.exists v 0; n = vector.size v
  vector.reserve v 1; channel.write c True; channel.write_try c True; ok = channel.read c; ok = channel.read_try c
  n = channel.size c; file.open f "log"; file.write f "a"; file.write f b"a"; file.close f
  timer.cancel t; timer.update t time(1); timer_mgr.schedule time(1) t; yield.until data; call bound
  exception.throw e`.split(/[;\n] */),
)("`%s` raises NullReference", (line) => {
  for (const engine of ENGINES)
    expect(run(line, engine).stderr, engine).toMatch(/^hilti: uncaught exception, NullReference \(/);
});

test.each([
  ["inMap", "m", "pair"],
  ["inSet", "s", "ok"],
  ["inVector", "v", "ok"],
])("the end of a null container is an iterator like any other end: %s", (iterator, container, target) => {
  const { stdout, stderr } = run(
    `${iterator} = end ${container}\n${iterator} = incr ${iterator}\ncall Hilti::print("fine")\n${target} = deref ${iterator}`,
  );
  expect(stdout).toBe("fine\n");
  expect(stderr).toContain("InvalidIterator");
});
