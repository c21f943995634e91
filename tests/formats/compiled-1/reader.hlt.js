// Module Reader, compiled from reader.hlt by hilti. To run it, link it.

function $factory(link) {
  const { hold, tooDeep, suspend, nullOperand, PENDING, savedLocals } = link;
  const { mul64, sub64, add64 } = link.intrinsics;
  const [Hilti_fmt, Hilti_print, Hilti_print_2, bytes_is_frozen, bytes_length, yield_2, channel_write] = link.behaviours;
  const Ledger_balance = link.globals[0];

  // 8: hook void Ledger::booked(string who, int<64> amount) &priority=5 {
  function booked(machine, room, entry, who, amount) {
    if (room < 0) return tooDeep(machine, 0, [who, amount]);
    let line = "";
    let fuel = machine.fuel, pc = 0, t;
    pause: try {
      if (fuel < 3) { pc = 0; break pause; }
      // 11: line = call Hilti::fmt("reader sees %s book %d", (who, amount))
      pc = 0; fuel -= 1;
      line = Hilti_fmt("reader sees %s book %d", [who, amount], machine);
      // 12: call Hilti::print(line)
      pc = 1; fuel -= 1;
      Hilti_print(line, true, machine);
      // 13: }
      machine.fuel = fuel - 1;
      return;
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 0, pc, fuel, [who, amount, line]);
  }

  // 15: init void prepare() {
  function prepare(machine, room, entry) {
    if (room < 0) return tooDeep(machine, 1, []);
    const { globals } = machine.thread;
    let fuel = machine.fuel, pc = 0, t;
    pause: try {
      if (fuel < 3) { pc = 0; break pause; }
      // 16: Ledger::balance = int.mul Ledger::balance 2
      globals[Ledger_balance] = typeof globals[Ledger_balance] === "number" && Number.isSafeInteger((t = globals[Ledger_balance] * 2)) ? t : mul64(globals[Ledger_balance], 2);
      // 17: call Hilti::print("reader starts")
      pc = 1; fuel -= 2;
      Hilti_print_2("reader starts", true, machine);
      // 18: }
      machine.leave(undefined, false);
      pc = 2; fuel -= 1;
      break pause;
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 1, pc, fuel, []);
  }

  // 20: int<64> await_length(ref<bytes> input) {
  function await_length(machine, room, entry, input) {
    if (room < 0) return tooDeep(machine, 2, [input]);
    let complete = false, size = 0;
    let fuel = machine.fuel, pc = 0, t;
    if (entry !== 0) {
      const saved = savedLocals(machine);
      input = saved[0];
      complete = saved[1];
      size = typeof (t = saved[2]) === "number" ? +t : BigInt(t);
    }
    pause: try {
      switch (entry) {
      case 0:
      case 1: case 2: case 3:
        loop25: for (;;) {
          switch (entry) {
          case 0:
          case 1: entry = 0;
            if (fuel < 4) { pc = 0; break pause; }
            // 25: complete = bytes.is_frozen input
            pc = 0; fuel -= 1;
            input ?? nullOperand("bytes.is_frozen/bytes", 0);
            complete = bytes_is_frozen(input, machine);
            fuel -= 1;
            // 26: if.else complete @count @wait
            if (complete) {
              // 33: size = bytes.length input
              pc = 4; fuel -= 1;
              input ?? nullOperand("bytes.length", 0);
              size = bytes_length(input, machine);
              // 34: return.result size
              machine.fuel = fuel - 1;
              return size;
            }
          case 2: entry = 0;
            // 29: yield
            pc = 2; fuel -= 1;
            t = yield_2(machine);
            if (t === PENDING) break pause;
          case 3: entry = 0;
            fuel -= 1;
            // 30: jump @check
            continue loop25;
          }
        }
      }
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 2, pc, fuel, [input, complete, size]);
  }

  // 37: int<64> depth(int<64> n) {
  function depth(machine, room, entry, n) {
    if (room < 0) return tooDeep(machine, 3, [n]);
    room -= 1;
    let last = false;
    let fuel = machine.fuel, pc = 0, t;
    if (entry !== 0) {
      const saved = savedLocals(machine);
      n = saved[0];
      last = saved[1];
    }
    pause: {
      switch (entry) {
      case 0:
        if (fuel < 6) { pc = 0; break pause; }
        // 40: last = int.eq n 0
        last = n === 0;
        fuel -= 2;
        // 41: if.else last @bottom @deeper
        if (last) {
          // 44: return.result 0
          machine.fuel = fuel - 1;
          return 0;
        }
        // 47: n = decr n
        n = typeof n === "number" && Number.isSafeInteger((t = n - 1)) ? t : sub64(n, 1);
        // 48: n = call depth(n)
        machine.fuel = fuel - 4;
        t = depth(machine, room, 0, n);
        fuel = machine.fuel + 2;
        if (t === PENDING) { pc = 4; break pause; }
        n = t;
      case 1:
        // 49: n = incr n
        n = typeof n === "number" && Number.isSafeInteger((t = n + 1)) ? t : add64(n, 1);
        // 50: return.result n
        machine.fuel = fuel - 2;
        return n;
      }
    }
    return suspend(machine, 3, pc, fuel, [n, last]);
  }

  // 53: void report(ref<channel<int<64>>> results) {
  function report(machine, room, entry, results) {
    if (room < 0) return tooDeep(machine, 4, [results]);
    const { globals } = machine.thread;
    let fuel = machine.fuel, pc = 0, t;
    if (entry !== 0) {
      const saved = savedLocals(machine);
      results = saved[0];
    }
    pause: try {
      switch (entry) {
      case 0:
        if (fuel < 2) { pc = 0; break pause; }
        // 54: channel.write results Ledger::balance
        pc = 0; fuel -= 1;
        results ?? nullOperand("channel.write", 0);
        t = channel_write(results, globals[Ledger_balance], machine);
        if (t === PENDING) break pause;
      case 1:
        // 55: }
        machine.fuel = fuel - 1;
        return;
      }
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 4, pc, fuel, [results]);
  }

  return [booked, prepare, await_length, depth, report];
}

function $exported(name) {
  const start = (...args) => $module.instance().start(name, ...args);
  return Object.assign((...args) => $module.instance().call(name, ...args), { start });
}
const await_length = $exported("Reader::await_length");
const depth = $exported("Reader::depth");
const report = $exported("Reader::report");
export { await_length, depth, report };

export const $module = {
  factory: $factory,
  instance() { throw new Error("import the linked main.js before calling into Reader"); },
  uses: [
    { id: "Hilti::fmt", site: { operands: [{ type: 1, constant: "reader sees %s book %d" }, { type: 12, elements: [{ type: 1 }, { type: 2 }] }], target: 1, within: 3 } },
    { id: "Hilti::print", site: { operands: [{ type: 1 }, { type: 13, constant: true }], within: 3 } },
    { id: "Hilti::print", site: { operands: [{ type: 1, constant: "reader starts" }, { type: 13, constant: true }], within: 4 } },
    { id: "bytes.is_frozen/bytes" },
    { id: "bytes.length" },
    { id: "yield" },
    { id: "channel.write" },
  ],
  outlines: [
    { locals: [["who", ""], ["amount", 0], ["line", ""]], lines: [11, 12, 13], waits: [], handlers: [], resumptions: [[0, 0, 3]] },
    { locals: [], lines: [16, 17, 18], waits: [], handlers: [], resumptions: [[0, 0, 3]] },
    { locals: [["input", null], ["complete", false], ["size", 0]], lines: [25, 26, 29, 30, 33, 34], waits: [{ pc: 2, id: "yield" }], handlers: [], resumptions: [[0, 1, 4], [2, 2, 2], [3, 3, 1]] },
    { locals: [["n", 0], ["last", false]], lines: [40, 41, 44, 47, 48, 49, 50], waits: [{ pc: 4, target: { kind: "local", slot: 0 } }], handlers: [], resumptions: [[0, 0, 6], [5, 1, 2]] },
    { locals: [["results", null]], lines: [54, 55], waits: [{ pc: 0, id: "channel.write", subject: { kind: "local", slot: 0 } }], handlers: [], resumptions: [[0, 0, 2], [1, 1, 1]] },
  ],
  metadata: {
    "format": 1,
    "name": "Reader",
    "file": "reader.hlt",
    "fileName": "reader.hlt.js",
    "globals": [],
    "functions": [
      {"name":"Ledger::booked","type":3,"line":8,"exported":false,"hook":{"priority":"5","group":"0"}},
      {"name":"Reader::prepare","type":4,"line":15,"exported":false},
      {"name":"Reader::await_length","type":7,"line":20,"exported":true},
      {"name":"Reader::depth","type":8,"line":37,"exported":true},
      {"name":"Reader::report","type":11,"line":53,"exported":true}
    ],
    "globalReferences": [
      {"name":"Ledger::balance","type":2,"own":false,"line":16}
    ],
    "functionReferences": [
      {"name":"Reader::depth","own":true,"line":48,"type":8,"native":false}
    ],
    "initialisers": [1],
    "types": [
      {"kind":"void"},
      {"kind":"string"},
      {"kind":"int","width":64},
      {"kind":"function","result":0,"parameters":[{"name":"who","type":1,"isConst":false,"hasDefault":false},{"name":"amount","type":2,"isConst":false,"hasDefault":false}],"isHook":true},
      {"kind":"function","result":0,"parameters":[],"isHook":false},
      {"kind":"bytes"},
      {"kind":"ref","to":5},
      {"kind":"function","result":2,"parameters":[{"name":"input","type":6,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"function","result":2,"parameters":[{"name":"n","type":2,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"channel","element":2},
      {"kind":"ref","to":9},
      {"kind":"function","result":0,"parameters":[{"name":"results","type":10,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"tuple","elements":[1,2],"names":[]},
      {"kind":"bool"}
    ]
  },
};

/* HILTI linker metadata
{
  "format": 1,
  "name": "Reader",
  "file": "reader.hlt",
  "fileName": "reader.hlt.js",
  "globals": [],
  "functions": [
    {"name":"Ledger::booked","type":3,"line":8,"exported":false,"hook":{"priority":"5","group":"0"}},
    {"name":"Reader::prepare","type":4,"line":15,"exported":false},
    {"name":"Reader::await_length","type":7,"line":20,"exported":true},
    {"name":"Reader::depth","type":8,"line":37,"exported":true},
    {"name":"Reader::report","type":11,"line":53,"exported":true}
  ],
  "globalReferences": [
    {"name":"Ledger::balance","type":2,"own":false,"line":16}
  ],
  "functionReferences": [
    {"name":"Reader::depth","own":true,"line":48,"type":8,"native":false}
  ],
  "initialisers": [1],
  "types": [
    {"kind":"void"},
    {"kind":"string"},
    {"kind":"int","width":64},
    {"kind":"function","result":0,"parameters":[{"name":"who","type":1,"isConst":false,"hasDefault":false},{"name":"amount","type":2,"isConst":false,"hasDefault":false}],"isHook":true},
    {"kind":"function","result":0,"parameters":[],"isHook":false},
    {"kind":"bytes"},
    {"kind":"ref","to":5},
    {"kind":"function","result":2,"parameters":[{"name":"input","type":6,"isConst":false,"hasDefault":false}],"isHook":false},
    {"kind":"function","result":2,"parameters":[{"name":"n","type":2,"isConst":false,"hasDefault":false}],"isHook":false},
    {"kind":"channel","element":2},
    {"kind":"ref","to":9},
    {"kind":"function","result":0,"parameters":[{"name":"results","type":10,"isConst":false,"hasDefault":false}],"isHook":false}
  ]
}
*/
//# sourceMappingURL=reader.hlt.js.map
