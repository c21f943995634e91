// Module Ledger, compiled from ledger.hlt by hilti. To run it, link it.

function $factory(link) {
  const { hold, tooDeep, suspend, nullOperand, PENDING, call, savedLocals } = link;
  const { add64 } = link.intrinsics;
  const [Hilti_print, Hilti_print_2, new_2, exception_throw, build_struct] = link.behaviours;
  const Ledger_balance = link.globals[0];
  const tuple = [];
  const Ledger_latest = link.globals[1];
  const Ledger_booked = link.functions[0];

  // 15: hook void booked(string who, int<64> amount) &priority=1 {
  function booked(machine, room, entry, who, amount) {
    if (room < 0) return tooDeep(machine, 0, [who, amount]);
    let fuel = machine.fuel, pc = 0, t;
    pause: try {
      if (fuel < 2) { pc = 0; break pause; }
      // 16: call Hilti::print("ledger sees it")
      pc = 0; fuel -= 1;
      Hilti_print("ledger sees it", true, machine);
      // 17: }
      machine.fuel = fuel - 1;
      return;
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 0, pc, fuel, [who, amount]);
  }

  // 19: init void open() {
  function open(machine, room, entry) {
    if (room < 0) return tooDeep(machine, 1, []);
    let fuel = machine.fuel, pc = 0, t;
    pause: try {
      if (fuel < 2) { pc = 0; break pause; }
      // 20: call Hilti::print("ledger starts")
      pc = 0; fuel -= 1;
      Hilti_print_2("ledger starts", true, machine);
      // 21: }
      machine.leave(undefined, false);
      pc = 1; fuel -= 1;
      break pause;
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 1, pc, fuel, []);
  }

  // 23: int<64> book(string who, int<64> amount) {
  function book(machine, room, entry, who, amount) {
    if (room < 0) return tooDeep(machine, 2, [who, amount]);
    room -= 1;
    const { globals } = machine.thread;
    let rest = 0, short = false, entry_2 = null, problem = null;
    let fuel = machine.fuel, pc = 0, t;
    if (entry !== 0) {
      const saved = savedLocals(machine);
      who = saved[0];
      amount = saved[1];
      rest = saved[2];
      short = saved[3];
      entry_2 = saved[4];
      problem = saved[5];
    }
    pause: try {
      switch (entry) {
      case 0:
        if (fuel < 11) { pc = 0; break pause; }
      case 1: case 2:
        line38: {
          switch (entry) {
          case 0:
            // 29: rest = int.add balance amount
            rest = typeof globals[Ledger_balance] === "number" && typeof amount === "number" && Number.isSafeInteger((t = globals[Ledger_balance] + amount)) ? t : add64(globals[Ledger_balance], amount);
            // 30: short = int.slt rest 0
            short = rest < 0;
            fuel -= 3;
            // 31: if.else short @refuse @accept
            if (!short) break line38;
            pc = 3;
            break pause;
          case 1: entry = 0;
            // 34: problem = new Overdrawn rest
            pc = 3; fuel -= 1;
            machine.fuel = fuel;
            problem = new_2(null, rest, machine);
          case 2: entry = 0;
            // 35: exception.throw problem
            pc = 4; fuel -= 1;
            problem ?? nullOperand("exception.throw", 0);
            t = exception_throw(problem, machine);
            if (t === PENDING) break pause;
          }
        }
      case 3: entry = 0;
        // 38: balance = rest
        globals[Ledger_balance] = rest;
        // 39: entry = new Entry
        pc = 6; fuel -= 2;
        entry_2 = build_struct(tuple, tuple, machine);
        // 40: struct.set entry "who" who
        pc = 7; fuel -= 1;
        entry_2 ?? nullOperand("struct.set", 0);
        entry_2.fields[0] = who;
        // 41: struct.set entry "amount" amount
        entry_2.fields[1] = amount;
        // 42: struct.set entry "before" latest
        entry_2.fields[2] = globals[Ledger_latest];
        // 43: latest = entry
        globals[Ledger_latest] = entry_2;
        // 44: hook.run booked (who, amount)
        pc = 11; fuel -= 4;
        machine.fuel = fuel - 1;
        t = call(machine, room, Ledger_booked, [who, amount]);
        fuel = machine.fuel + 1;
        if (t === PENDING) break pause;
      case 4: entry = 0;
        // 45: return.result balance
        machine.fuel = fuel - 1;
        return globals[Ledger_balance];
      }
    } catch (error) {
      hold(error);
    }
    return suspend(machine, 2, pc, fuel, [who, amount, rest, short, entry_2, problem]);
  }

  // 48: ref<Entry> history() {
  function history(machine, room, entry) {
    if (room < 0) return tooDeep(machine, 3, []);
    const { globals } = machine.thread;
    let fuel = machine.fuel, pc = 0, t;
    pause: {
      if (fuel < 1) { pc = 0; break pause; }
      // 49: return.result latest
      machine.fuel = fuel - 1;
      return globals[Ledger_latest];
    }
    return suspend(machine, 3, pc, fuel, []);
  }

  // 3: module Ledger
  function _globals_(machine, room, entry) {
    if (room < 0) return tooDeep(machine, 4, []);
    const { globals } = machine.thread;
    let fuel = machine.fuel, pc = 0, t;
    pause: {
      // 10: global int<64> balance = 100
      globals[Ledger_balance] = 100;
      // 3: module Ledger
      machine.leave(undefined, false);
      pc = 1;
      break pause;
    }
    return suspend(machine, 4, pc, fuel, []);
  }

  return [booked, open, book, history, _globals_];
}

function $exported(name) {
  const start = (...args) => $module.instance().start(name, ...args);
  return Object.assign((...args) => $module.instance().call(name, ...args), { start });
}
const book = $exported("Ledger::book");
const history = $exported("Ledger::history");
export { book, history };

export const $module = {
  factory: $factory,
  instance() { throw new Error("import the linked main.js before calling into Ledger"); },
  uses: [
    { id: "Hilti::print", site: { operands: [{ type: 4, constant: "ledger sees it" }, { type: 9, constant: true }], within: 5 } },
    { id: "Hilti::print", site: { operands: [{ type: 4, constant: "ledger starts" }, { type: 9, constant: true }], within: 6 } },
    { id: "new/exception", site: { operands: [{ type: 11, attributes: [] }, { type: 0 }], target: 12, within: 7 } },
    { id: "exception.throw" },
    { id: "build.struct", site: { operands: [{ type: 13, constant: [] }, { type: 13, constant: [] }], target: 2, within: 6 } },
  ],
  outlines: [
    { locals: [["who", ""], ["amount", 0]], lines: [16, 17], waits: [], handlers: [], resumptions: [[0, 0, 2]] },
    { locals: [], lines: [20, 21], waits: [], handlers: [], resumptions: [[0, 0, 2]] },
    { locals: [["who", ""], ["amount", 0], ["rest", 0], ["short", false], ["entry", null], ["problem", null]], lines: [29, 30, 31, 34, 35, 38, 39, 40, 41, 42, 43, 44, 45], waits: [{ pc: 4, id: "exception.throw", subject: { kind: "local", slot: 5 } }], handlers: [], resumptions: [[0, 0, 11], [3, 1, 10], [4, 2, 9], [5, 3, 8], [12, 4, 1]] },
    { locals: [], lines: [49], waits: [], handlers: [], resumptions: [[0, 0, 1]] },
    { locals: [], lines: [10, 3], waits: [], handlers: [], resumptions: [[0, 0, 0]] },
  ],
  metadata: {
    "format": 1,
    "name": "Ledger",
    "file": "ledger.hlt",
    "fileName": "ledger.hlt.js",
    "globals": [
      {"name":"Ledger::balance","type":0,"line":10},
      {"name":"Ledger::latest","type":2,"line":11}
    ],
    "functions": [
      {"name":"Ledger::booked","type":5,"line":15,"exported":true,"hook":{"priority":"1","group":"0"}},
      {"name":"Ledger::open","type":6,"line":19,"exported":false},
      {"name":"Ledger::book","type":7,"line":23,"exported":true},
      {"name":"Ledger::history","type":8,"line":48,"exported":true},
      {"name":"Ledger::<globals>","type":6,"line":3,"exported":false}
    ],
    "globalReferences": [
      {"name":"Ledger::balance","type":0,"own":true,"line":29},
      {"name":"Ledger::latest","type":2,"own":true,"line":42}
    ],
    "functionReferences": [
      {"name":"Ledger::booked","own":false,"line":44,"type":5,"native":false}
    ],
    "globalsInitialiser": 4,
    "initialisers": [1],
    "types": [
      {"kind":"int","width":64},
      {"kind":"struct","name":"Ledger::Entry","fields":[{"name":"who","type":4},{"name":"amount","type":0},{"name":"before","type":2}]},
      {"kind":"ref","to":1},
      {"kind":"void"},
      {"kind":"string"},
      {"kind":"function","result":3,"parameters":[{"name":"who","type":4,"isConst":false,"hasDefault":false},{"name":"amount","type":0,"isConst":false,"hasDefault":false}],"isHook":true},
      {"kind":"function","result":3,"parameters":[],"isHook":false},
      {"kind":"function","result":0,"parameters":[{"name":"who","type":4,"isConst":false,"hasDefault":false},{"name":"amount","type":0,"isConst":false,"hasDefault":false}],"isHook":false},
      {"kind":"function","result":2,"parameters":[],"isHook":false},
      {"kind":"bool"},
      {"kind":"exception","name":"Hilti::Exception"},
      {"kind":"exception","name":"Ledger::Overdrawn","argument":0,"parent":10},
      {"kind":"ref","to":11},
      {"kind":"tuple","elements":[],"names":[]}
    ]
  },
};

/* HILTI linker metadata
{
  "format": 1,
  "name": "Ledger",
  "file": "ledger.hlt",
  "fileName": "ledger.hlt.js",
  "globals": [
    {"name":"Ledger::balance","type":0,"line":10},
    {"name":"Ledger::latest","type":2,"line":11}
  ],
  "functions": [
    {"name":"Ledger::booked","type":5,"line":15,"exported":true,"hook":{"priority":"1","group":"0"}},
    {"name":"Ledger::open","type":6,"line":19,"exported":false},
    {"name":"Ledger::book","type":7,"line":23,"exported":true},
    {"name":"Ledger::history","type":8,"line":48,"exported":true},
    {"name":"Ledger::<globals>","type":6,"line":3,"exported":false}
  ],
  "globalReferences": [
    {"name":"Ledger::balance","type":0,"own":true,"line":29},
    {"name":"Ledger::latest","type":2,"own":true,"line":42}
  ],
  "functionReferences": [
    {"name":"Ledger::booked","own":false,"line":44,"type":5,"native":false}
  ],
  "globalsInitialiser": 4,
  "initialisers": [1],
  "types": [
    {"kind":"int","width":64},
    {"kind":"struct","name":"Ledger::Entry","fields":[{"name":"who","type":4},{"name":"amount","type":0},{"name":"before","type":2}]},
    {"kind":"ref","to":1},
    {"kind":"void"},
    {"kind":"string"},
    {"kind":"function","result":3,"parameters":[{"name":"who","type":4,"isConst":false,"hasDefault":false},{"name":"amount","type":0,"isConst":false,"hasDefault":false}],"isHook":true},
    {"kind":"function","result":3,"parameters":[],"isHook":false},
    {"kind":"function","result":0,"parameters":[{"name":"who","type":4,"isConst":false,"hasDefault":false},{"name":"amount","type":0,"isConst":false,"hasDefault":false}],"isHook":false},
    {"kind":"function","result":2,"parameters":[],"isHook":false}
  ]
}
*/
//# sourceMappingURL=ledger.hlt.js.map
