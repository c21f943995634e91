// Random programs over expiring containers and timers, against a model that keeps plain arrays and searches them.
import fc from "fast-check";
import { expect, test } from "vitest";
import { exampleProgram } from "../instructions/record/example.ts";
import { fuzzSettings } from "./fuzz.ts";
import { ENGINES, runSource } from "./run-source.ts";

const TYPES = { map: "map<int<64>, int<64>>", set: "set<int<64>>", list: "list<int<64>>", vector: "vector<int<64>>" };

const truth = (holds) => (holds ? "True" : "False");

/** Writes a program, and works out beside it what the program must print. */
class Model {
  code = [];
  printed = [];
  now = 0;
  schedulings = 0;
  strategy = "Create";
  timeout = 0;
  /** Each has a key, a value and, while its timer runs, a deadline and the number of its scheduling. */
  entries = [];
  /** Timers that print the container, which shows in what order they and the entries come due. */
  probes = [];

  constructor(kind) {
    this.kind = kind;
  }

  step(instruction, printed) {
    this.code.push(instruction);
    if (printed === undefined) return;
    this.code.push(`call Hilti::print(${instruction.split(" ")[0]})`);
    this.printed.push(`${printed}`);
  }

  timerIn(seconds) {
    return { deadline: this.now + seconds, order: this.schedulings++ };
  }

  newEntry(key, value) {
    return { key, value, ...(this.timeout === 0 ? {} : this.timerIn(this.timeout)) };
  }

  access(entry) {
    const renews = entry?.deadline !== undefined && this.strategy === "Access" && this.timeout !== 0;
    if (renews) Object.assign(entry, this.timerIn(this.timeout));
    return entry;
  }

  find(key) {
    return this.entries.find((entry) => entry.key === key);
  }

  remove(entry) {
    this.entries = this.entries.filter((other) => other !== entry);
  }

  pending() {
    const timed = [...this.entries, ...this.probes].filter(({ deadline }) => deadline !== undefined);
    return timed.sort((a, b) => a.deadline - b.deadline || a.order - b.order);
  }

  fire(timers) {
    for (const timer of timers) {
      timer.deadline = undefined;
      if (this.probes.includes(timer)) this.printed.push(this.text());
      else if (this.kind === "vector") Object.assign(timer, { value: 0, assigned: false });
      else this.remove(timer);
    }
  }

  text() {
    const keyed = this.kind === "map" || this.kind === "vector";
    const inner = this.entries.map(({ key, value }) => (keyed ? `${key}: ${value}` : key)).join(", ");
    return this.kind === "map" || this.kind === "set" ? `{ ${inner} }` : `[${inner}]`;
  }
}

const TIME_OPERATIONS = {
  timeout(model, key, value) {
    [model.strategy, model.timeout] = [key % 3 === 0 ? "Create" : "Access", value];
    model.step(`${model.kind}.timeout c Expire::${model.strategy} interval(${value})`);
  },
  advance(model, key) {
    const time = Math.max(0, model.now + (key % 5) - 1);
    model.step(`timer_mgr.advance time(${time})`);
    model.now = Math.max(model.now, time);
    model.fire(model.pending().filter(({ deadline }) => deadline <= model.now));
  },
  probe(model, _key, value) {
    model.probes.push(model.timerIn(value + 1));
    model.step(`alarm = new timer show ()\ntimer_mgr.schedule time(${model.now + value + 1}) alarm`);
  },
};

const RARE_OPERATIONS = {
  expire(model, key) {
    model.step(`timer_mgr.expire ${truth(key % 2)}`);
    if (key % 2) model.fire(model.pending());
    else for (const timer of model.pending()) timer.deadline = undefined;
  },
  clone(model) {
    model.step("c = clone c");
    for (const entry of model.pending().filter((timer) => model.entries.includes(timer))) {
      entry.order = model.schedulings++;
    }
  },
};

const TABLE_OPERATIONS = {
  insert(model, key, value) {
    model.step(model.kind === "map" ? `map.insert c ${key} ${value}` : `set.insert c ${key}`);
    const entry = model.access(model.find(key));
    if (entry) entry.value = value;
    else model.entries.push(model.newEntry(key, value));
  },
  exists: (model, key) => model.step(`ok = ${model.kind}.exists c ${key}`, truth(model.access(model.find(key)))),
  remove(model, key, value) {
    const clears = key === 0 && value === 0;
    model.step(clears ? `${model.kind}.clear c` : `${model.kind}.remove c ${key}`);
    for (const entry of clears ? model.entries : [model.find(key)]) model.remove(entry);
  },
};

function iterate(model) {
  model.step("for (element in c) {\n}");
  for (const entry of model.entries) model.access(entry);
}

const OPERATIONS = {
  map: {
    ...TABLE_OPERATIONS,
    get: (model, key) => model.step(`n = map.get_default c ${key} -1`, model.access(model.find(key))?.value ?? -1),
  },
  set: TABLE_OPERATIONS,
  list: {
    insert(model, key, value) {
      model.step(`list.push_${value % 2 ? "front" : "back"} c ${key}`);
      model.entries[value % 2 ? "unshift" : "push"](model.newEntry(key));
    },
    read(model, key, value) {
      const [end, entry] = value % 2 ? ["front", model.entries[0]] : ["back", model.entries.at(-1)];
      if (!entry) return;
      model.step(`n = list.${key % 2 ? "pop_" : ""}${end} c`, model.access(entry).key);
      if (key % 2) model.remove(entry);
    },
    iterate,
  },
  vector: {
    insert(model, key, value) {
      model.step(`vector.set c ${key} ${value}`);
      while (model.entries.length < key) model.entries.push({ key: model.entries.length, value: 0 });
      model.entries[key] = { ...model.newEntry(key, value), assigned: true };
    },
    exists: (model, key) => model.step(`ok = vector.exists c ${key}`, truth(model.find(key)?.assigned)),
    get: (model, key) => model.find(key) && model.step(`n = vector.get c ${key}`, model.access(model.find(key)).value),
    iterate,
  },
};

function stepsFor(kind) {
  const { insert } = OPERATIONS[kind];
  const weighted = (operations, weight) =>
    Object.values(operations).map((operation) => ({ arbitrary: fc.constant(operation), weight }));
  const operation = fc.oneof(
    ...weighted({ insert }, 20),
    ...weighted({ ...OPERATIONS[kind], ...TIME_OPERATIONS }, 6),
    ...weighted(RARE_OPERATIONS, 1),
  );
  return fc.array(fc.tuple(operation, fc.nat(14), fc.nat(7)), { maxLength: 150, size: "max" });
}

test.each(Object.keys(TYPES))("a %s expires its entries as the model does", (kind) => {
  fc.assert(
    fc.property(stepsFor(kind), fc.constantFrom(...ENGINES), (steps, engine) => {
      const model = new Model(kind);
      for (const [operation, key, value] of steps) {
        operation(model, key, value);
        model.step("call show()");
        model.printed.push(model.text());
      }
      const source = exampleProgram(`global ref<${TYPES[kind]}> c = ${TYPES[kind]}()
        void show() {
            call Hilti::print(c)
        }\n---\nlocal ref<timer> alarm\nlocal int<64> n\nlocal bool ok\n${model.code.join("\n")}`);
      const { stdout, stderr } = runSource(source, { engine });
      expect(stderr, source).toBe("");
      expect(stdout.split("\n").slice(0, -1), source).toEqual(model.printed);
    }),
    fuzzSettings(40),
  );
});
