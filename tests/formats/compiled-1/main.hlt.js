// Module Main, compiled from main.hlt by hilti. To run it, link it.

function $factory(link) {
  const { hold, tooDeep, suspend, nullOperand, callForResult, PENDING, code, savedLocals } = link;
  const { shl64 } = link.intrinsics;
  const [
    Hilti_print, build_map, new_2, Hilti_print_2, Hilti_print_3, Hilti_print_4, new_3, timer_mgr_schedule,
    timer_mgr_advance, Hilti_print_5, new_4, thread_schedule, channel_read, Hilti_print_6,
  ] = link.behaviours;
  const tuple = [["eur", 0.5]];
  const Ledger_book = link.functions[0];
  const tuple_2 = ["ada"];
  const tuple_3 = [-150];
  const Ledger_balance = link.globals[0];
  const Reader_depth = link.functions[1];
  const Main_tick = link.functions[2];
  const tuple_4 = ["rang"];
  const Reader_report = link.functions[3];

  // 7: void tick(string name) {
  function tick(machine, room, entry, name) {
    if (room < 0) return tooDeep(machine, 0, [name]);
    let fuel = machine.fuel, pc = 0, t;
    pause: try {
      if (fuel < 2) { pc = 0; break pause; }
      // 8: call Hilti::print(name)
      pc = 0; fuel -= 1;
      Hilti_print(name, true, machine);
      // 9: }
      machine.fuel = fuel - 1;
      return;
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 0, pc, fuel, [name]);
  }

  // 11: void run() {
  function run(machine, room, entry) {
    if (room < 0) return tooDeep(machine, 1, []);
    room -= 1;
    const { globals } = machine.thread;
    let n = 0, results = null, alarm = null, spend = null, rates = null, problem = null;
    let fuel = machine.fuel, pc = 0, t;
    if (entry !== 0) {
      const saved = savedLocals(machine);
      n = saved[0];
      results = saved[1];
      alarm = saved[2];
      spend = saved[3];
      rates = saved[4];
      problem = saved[5];
    }
    pause: try {
      switch (entry) {
      case 0:
        if (fuel < 16) { pc = 0; break pause; }
        // 16: local ref<map<string, double>> rates = map<string, double>("eur": 0.5)
        pc = 0;
        rates = build_map(tuple, undefined, machine);
        // 20: spend = new callable<int<64>, int<64>> Ledger::book ("ada")
        pc = 1; fuel -= 1;
        spend = new_2(null, Ledger_book, tuple_2, machine);
      case 1: entry = 0;
        // 21: n = call spend (-150)    # expect: reader sees ada book -150
        pc = 2; fuel -= 1;
        spend ?? nullOperand("call/callable", 0);
        machine.fuel = fuel - 14;
        t = callForResult(machine, room, spend.callee, spend.argumentsWith(tuple_3));
        fuel = machine.fuel + 14;
        if (t === PENDING) break pause;
        n = t;
      case 2: entry = 0;
        // 23: call Hilti::print(Ledger::balance)    # expect: 50
        pc = 3; fuel -= 1;
        Hilti_print_2(globals[Ledger_balance], true, machine);
        // 26: n = call Ledger::book("bob", -9223372036854775807)
        machine.fuel = fuel - 13;
        t = code[Ledger_book.index](machine, room, 0, "bob", -9223372036854775807n);
        fuel = machine.fuel + 12;
        if (t === PENDING) { pc = 4; break pause; }
        n = t;
      case 3: case 4:
        line32: {
          switch (entry) {
          case 0:
          case 3: entry = 0;
            // 28: catch (ref<Ledger::Overdrawn> problem) {
            break line32;
          case 4: entry = 0;
            // 29: call Hilti::print("refused")    # expect: refused
            pc = 6; fuel -= 1;
            Hilti_print_3("refused", true, machine);
          }
        }
        // 32: n = call Reader::depth(100000)
        machine.fuel = fuel - 12;
        t = code[Reader_depth.index](machine, room, 0, 100000);
        fuel = machine.fuel + 11;
        if (t === PENDING) { pc = 7; break pause; }
        n = t;
      case 5: entry = 0;
        // 33: n = int.shl n 45
        n = typeof n === "number" && Number.isSafeInteger((t = n * 2 ** 45)) ? t : shl64(n, 45);
        // 34: call Hilti::print(n)    # expect: 3518437208883200000
        pc = 9; fuel -= 2;
        Hilti_print_4(n, true, machine);
        // 36: alarm = new timer tick ("rang")
        pc = 10; fuel -= 1;
        alarm = new_3(null, Main_tick, tuple_4, machine);
      case 6: entry = 0;
        // 37: timer_mgr.schedule time(1.0) alarm
        pc = 11; fuel -= 1;
        alarm ?? nullOperand("timer_mgr.schedule", 1);
        t = timer_mgr_schedule(1000000000n, alarm, undefined, machine);
        if (t === PENDING) break pause;
      case 7: entry = 0;
        // 38: timer_mgr.advance time(2.0)    # expect: rang
        pc = 12; fuel -= 1;
        t = timer_mgr_advance(2000000000n, undefined, machine);
        if (t === PENDING) break pause;
      case 8: entry = 0;
        // 39: call Hilti::print(rates)    # expect: { eur: 0.500000 }
        pc = 13; fuel -= 1;
        Hilti_print_5(rates, true, machine);
        // 42: results = new channel<int<64>>
        pc = 14; fuel -= 1;
        results = new_4(null, undefined, machine);
      case 9: entry = 0;
        // 43: thread.schedule Reader::report (results) 1    # expect: ledger starts
        pc = 15; fuel -= 1;
        t = thread_schedule(Reader_report, [results], 1, machine);
        if (t === PENDING) break pause;
      case 10: entry = 0;
        // 45: n = channel.read results
        pc = 16; fuel -= 1;
        results ?? nullOperand("channel.read", 0);
        t = channel_read(results, machine);
        if (t === PENDING) break pause;
        n = t;
      case 11: entry = 0;
        // 46: call Hilti::print(n)    # expect: 200
        pc = 17; fuel -= 1;
        Hilti_print_6(n, true, machine);
        // 47: }
        machine.leave(undefined, false);
        pc = 18; fuel -= 1;
        break pause;
      }
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 1, pc, fuel, [n, results, alarm, spend, rates, problem]);
  }

  return [tick, run];
}

function $exported(name) {
  const start = (...args) => $module.instance().start(name, ...args);
  return Object.assign((...args) => $module.instance().call(name, ...args), { start });
}
const run = $exported("Main::run");
export { run };

export const $module = {
  factory: $factory,
  instance() { throw new Error("import the linked main.js before calling into Main"); },
  uses: [
    { id: "Hilti::print", site: { operands: [{ type: 1 }, { type: 10, constant: true }], within: 2 } },
    { id: "build.map", site: { operands: [{ type: 13, constant: [["eur", 0.5]] }], target: 15, within: 3 } },
    { id: "new/callable", site: { operands: [{ type: 16, attributes: [] }, { type: 5 }, { type: 17, constant: ["ada"], elements: [{ type: 1, constant: "ada" }] }], written: [{ type: 16, attributes: [] }, { type: 5 }, { type: 17, constant: ["ada"], elements: [{ type: 1, constant: "ada" }] }], target: 18, within: 3 } },
    { id: "Hilti::print", site: { operands: [{ type: 4 }, { type: 10, constant: true }], within: 3 } },
    { id: "Hilti::print", site: { operands: [{ type: 1, constant: "refused" }, { type: 10, constant: true }], within: 3 } },
    { id: "Hilti::print", site: { operands: [{ type: 4 }, { type: 10, constant: true }], within: 3 } },
    { id: "new/timer" },
    { id: "timer_mgr.schedule" },
    { id: "timer_mgr.advance" },
    { id: "Hilti::print", site: { operands: [{ type: 15 }, { type: 10, constant: true }], within: 3 } },
    { id: "new/channel", site: { operands: [{ type: 7, attributes: [] }], target: 8, within: 3 } },
    { id: "thread.schedule/id" },
    { id: "channel.read" },
    { id: "Hilti::print", site: { operands: [{ type: 4 }, { type: 10, constant: true }], within: 3 } },
  ],
  outlines: [
    { locals: [["name", ""]], lines: [8, 9], waits: [], handlers: [], resumptions: [[0, 0, 2]] },
    { locals: [["n", 0], ["results", null], ["alarm", null], ["spend", null], ["rates", null], ["problem", null]], lines: [16, 20, 21, 23, 26, 28, 29, 32, 33, 34, 36, 37, 38, 39, 42, 43, 45, 46, 47], waits: [{ pc: 2, target: { kind: "local", slot: 0 }, id: "call/callable", subject: { kind: "local", slot: 3 } }, { pc: 4, target: { kind: "local", slot: 0 } }, { pc: 7, target: { kind: "local", slot: 0 } }, { pc: 11, id: "timer_mgr.schedule" }, { pc: 12, id: "timer_mgr.advance" }, { pc: 15, id: "thread.schedule/id" }, { pc: 16, target: { kind: "local", slot: 0 }, id: "channel.read", subject: { kind: "local", slot: 1 } }], handlers: [{ from: 4, to: 5, entry: 6, type: 20, slot: 5 }], resumptions: [[0, 0, 16], [2, 1, 15], [3, 2, 14], [5, 3, 12], [6, 4, 13], [8, 5, 11], [11, 6, 8], [12, 7, 7], [13, 8, 6], [15, 9, 4], [16, 10, 3], [17, 11, 2]] },
  ],
  metadata: {
    "format": 1,
    "name": "Main",
    "file": "main.hlt",
    "fileName": "main.hlt.js",
    "globals": [],
    "functions": [
      {"name":"Main::tick","type":2,"line":7,"exported":false},
      {"name":"Main::run","type":3,"line":11,"exported":true}
    ],
    "globalReferences": [
      {"name":"Ledger::balance","type":4,"own":false,"line":23}
    ],
    "functionReferences": [
      {"name":"Ledger::book","own":false,"line":20,"type":5,"native":false},
      {"name":"Reader::depth","own":false,"line":32,"type":6,"native":false},
      {"name":"Main::tick","own":true,"line":36,"type":2,"native":false},
      {"name":"Reader::report","own":false,"line":43,"type":9,"native":false}
    ],
    "initialisers": [],
    "entry": 1,
    "types": [
      {"kind":"void"},
      {"kind":"string"},
      {"kind":"function","result":0,"parameters":[{"name":"name","type":1,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"function","result":0,"parameters":[],"isHook":false},
      {"kind":"int","width":64},
      {"kind":"function","result":4,"parameters":[{"name":"who","type":1,"isConst":false,"hasDefault":false},{"name":"amount","type":4,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"function","result":4,"parameters":[{"name":"n","type":4,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"channel","element":4},
      {"kind":"ref","to":7},
      {"kind":"function","result":0,"parameters":[{"name":"results","type":8,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"bool"},
      {"kind":"double"},
      {"kind":"tuple","elements":[1,11],"names":[]},
      {"kind":"tuple","elements":[12],"names":[]},
      {"kind":"map","key":1,"value":11},
      {"kind":"ref","to":14},
      {"kind":"callable","result":4,"parameters":[4]},
      {"kind":"tuple","elements":[1],"names":[]},
      {"kind":"ref","to":16},
      {"kind":"exception","name":"Hilti::Exception"},
      {"kind":"exception","name":"Ledger::Overdrawn","argument":4,"parent":19}
    ]
  },
};

/* HILTI linker metadata
{
  "format": 1,
  "name": "Main",
  "file": "main.hlt",
  "fileName": "main.hlt.js",
  "globals": [],
  "functions": [
    {"name":"Main::tick","type":2,"line":7,"exported":false},
    {"name":"Main::run","type":3,"line":11,"exported":true}
  ],
  "globalReferences": [
    {"name":"Ledger::balance","type":4,"own":false,"line":23}
  ],
  "functionReferences": [
    {"name":"Ledger::book","own":false,"line":20,"type":5,"native":false},
    {"name":"Reader::depth","own":false,"line":32,"type":6,"native":false},
    {"name":"Main::tick","own":true,"line":36,"type":2,"native":false},
    {"name":"Reader::report","own":false,"line":43,"type":9,"native":false}
  ],
  "initialisers": [],
  "entry": 1,
  "types": [
    {"kind":"void"},
    {"kind":"string"},
    {"kind":"function","result":0,"parameters":[{"name":"name","type":1,"isConst":false,"hasDefault":false}],"isHook":false},
    {"kind":"function","result":0,"parameters":[],"isHook":false},
    {"kind":"int","width":64},
    {"kind":"function","result":4,"parameters":[{"name":"who","type":1,"isConst":false,"hasDefault":false},{"name":"amount","type":4,"isConst":false,"hasDefault":false}],"isHook":false},
    {"kind":"function","result":4,"parameters":[{"name":"n","type":4,"isConst":false,"hasDefault":false}],"isHook":false},
    {"kind":"channel","element":4},
    {"kind":"ref","to":7},
    {"kind":"function","result":0,"parameters":[{"name":"results","type":8,"isConst":false,"hasDefault":false}],"isHook":false}
  ]
}
*/
//# sourceMappingURL=main.hlt.js.map
