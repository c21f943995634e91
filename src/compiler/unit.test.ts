import { describe, expect, test } from "vitest";
import { parseText } from "../testing/syntax.ts";
import { Context } from "./context.ts";
import { hiltiPlugin } from "./plugin.ts";
import { ASTState, Unit } from "./unit.ts";

const FILES = {
  "app.hlt": "module App\nimport Middle\nglobal Middle::Count count = 1\n",
  "middle.hlt": "module Middle\nimport Base\ntype Count = Base::Number\n",
  "base.hlt": "module Base\nimport App\ntype Number = int<32>\n",
  "wrong.hlt": 'module Wrong\nglobal bool flag = "no"\n',
  "twice.hlt": "module Twice\nglobal bool flag\nglobal bool flag\n",
  "user.hlt": "module User\nimport Lost\nglobal Lost::Gone gone\n",
  "lost.hlt": "module Lost\ntype Gone = Missing\n",
  "lib/base.hlt": "module Base\n",
  "lib/extra.hlt": "module Extra\n",
  "net/dns/extra.hlt": "module Extra\n",
  "notes.txt": "module Notes\n",
};

const newContext = (options = {}) => new Context({ read: (path) => FILES[path], ...options });

function valueOf(result) {
  expect(result).toMatchObject({ ok: true });
  return result.value;
}

const load = (path, context = newContext()) => valueOf(Unit.fromSource(context, path));

function resolved(unit) {
  valueOf(unit.buildASTScopes(hiltiPlugin));
  while (valueOf(unit.resolveAST(hiltiPlugin)) === ASTState.Modified);
  return unit;
}

const ids = (units) => units.map((unit) => unit.id());

describe("making units", () => {
  test("fromSource parses a file and caches it", () => {
    const context = newContext();
    const unit = load("app.hlt", context);
    expect([unit.id(), unit.extension(), unit.cacheIndex().path]).toEqual(["App", ".hlt", "app.hlt"]);
    expect(unit.moduleRef().deref()).toBe(unit.module());
    expect(unit.context()).toBe(context);
    expect(unit.options()).toBe(context.options());
    expect(load("./lib/../app.hlt", context)).toBe(unit);
    expect(valueOf(Unit.fromCache(context, "app.hlt"))).toBe(unit);
  });

  test("a file that is missing, unreadable or not cached gives the reason", () => {
    const read = () => {
      throw new Error("permission denied");
    };
    expect(Unit.fromSource(newContext(), "none.hlt").error).toContain("no such file");
    expect(Unit.fromSource(new Context({ read }), "app.hlt").error).toContain("permission denied");
    expect(Unit.fromCache(newContext(), "app.hlt").error).toContain("has not been loaded");
    expect(Unit.fromImport(newContext(), "Extra").error).toContain("extra.hlt");
  });

  test("fromImport looks in the current directory, the given ones and the context's, in that order", () => {
    const find = (id, directories, options?) =>
      valueOf(Unit.fromImport(newContext(options), id, ".hlt", ".hlt", undefined, directories)).path();
    expect(find("Base", ["lib"])).toBe("base.hlt");
    expect(find("Extra", ["lib"], { importPaths: ["net/dns"] })).toBe("lib/extra.hlt");
    expect(find("Extra", [], { importPaths: ["net/dns"] })).toBe("net/dns/extra.hlt");
  });

  test("a scope is a subdirectory, and part of the cache's index", () => {
    const context = newContext();
    const unit = valueOf(Unit.fromImport(context, "Extra", ".hlt", ".hlt", "net.dns"));
    expect(unit.cacheIndex()).toEqual({ path: "net/dns/extra.hlt", scope: "net.dns" });
    expect(valueOf(Unit.fromCache(context, "net/dns/extra.hlt", "net.dns"))).toBe(unit);
    expect(Unit.fromCache(context, "net/dns/extra.hlt").ok).toBe(false);
  });

  test("fromModule replaces the cached unit, and can be imported", () => {
    const context = newContext();
    load("base.hlt", context);
    const replacement = Unit.fromModule(context, parseText("module Base\ntype Number = double\n").module);
    const app = resolved(load("app.hlt", context));
    expect(app.dependencies(true)).toContain(replacement);
    expect(app.analysis().scope.symbols.get("count").type).toEqual({ kind: "double" });
  });

  test("two modules of one name have different unique IDs", () => {
    const context = newContext();
    const units = [load("base.hlt", context), load("lib/base.hlt", context)];
    expect(ids(units)).toEqual(["Base", "Base"]);
    expect(units.map((unit) => unit.uniqueID())).toEqual(["Base", "Base_2"]);
  });
});

describe("phases", () => {
  test("take a module in an import cycle to flat code", () => {
    const unit = load("app.hlt");
    valueOf(unit.buildASTScopes(hiltiPlugin));
    expect(unit.validateASTPre(hiltiPlugin)).toBe(true);
    expect(valueOf(unit.resolveAST(hiltiPlugin))).toBe(ASTState.Modified);
    expect(unit.isResolved()).toBe(false);
    expect(resolved(unit).isResolved()).toBe(true);
    expect(unit.validateASTPost(hiltiPlugin)).toBe(true);
    valueOf(unit.transformAST(hiltiPlugin));
    expect(unit.lowered().globals).toEqual([{ name: "App::count", type: { kind: "int", width: 32 }, line: 3 }]);
  });

  test("refuse to run out of order", () => {
    const unit = load("app.hlt");
    expect(unit.resolveAST(hiltiPlugin).error).toContain("scopes");
    expect(unit.transformAST(hiltiPlugin).error).toContain("resolved and validated");
  });

  test("find a taken name before resolving, and a wrong type only after", () => {
    const [twice, wrong] = [load("twice.hlt"), load("wrong.hlt")];
    for (const unit of [twice, wrong]) unit.buildASTScopes(hiltiPlugin);
    expect([twice.validateASTPre(hiltiPlugin), wrong.validateASTPre(hiltiPlugin)]).toEqual([false, true]);
    expect(resolved(wrong).validateASTPost(hiltiPlugin)).toBe(false);
    expect(wrong.transformAST(hiltiPlugin).error).toBe("Wrong has errors");
  });

  test("make no code from the faulty declarations of an import", () => {
    const unit = resolved(load("user.hlt"));
    unit.validateASTPost(hiltiPlugin);
    expect(unit.transformAST(hiltiPlugin).error).toBe("Lost has errors");
  });

  test("resetAST forgets scopes and errors, and the phases find them again", () => {
    const unit = resolved(load("wrong.hlt"));
    const errors = unit.diagnostics();
    expect(errors).toHaveLength(1);
    unit.resetAST();
    expect([unit.diagnostics(), unit.analysis().scope.symbols.size, unit.isResolved()]).toEqual([[], 0, false]);
    expect(resolved(unit).diagnostics()).toEqual(errors);
  });

  test("a unit marked as resolved is left alone", () => {
    const unit = load("wrong.hlt");
    unit.setResolved(true);
    expect(resolved(unit).diagnostics()).toEqual([]);
  });

  test("the extension chooses the plugin", () => {
    const seen = [];
    const plugin = { ...hiltiPlugin, extension: ".txt", buildScopes: (unit) => seen.push(unit.id()) };
    const context = newContext({ plugins: [plugin] });
    const [notes, app] = [load("notes.txt", context), load("app.hlt", context)];
    expect(context.pluginForExtension(notes.extension())).toBe(plugin);
    for (const unit of [notes, app]) unit.buildASTScopes(plugin);
    expect(seen).toEqual(["Notes"]);
    app.setExtension(".txt");
    app.buildASTScopes(plugin);
    expect(seen).toEqual(["Notes", "App"]);
  });
});

test("dependencies are direct or transitive, and can be added and cleared", () => {
  const context = newContext();
  const app = resolved(load("app.hlt", context));
  expect(ids(app.dependencies())).toEqual(["Middle"]);
  expect(ids(app.dependencies(true))).toEqual(["Middle", "Base"]);
  const extra = load("lib/extra.hlt", context);
  expect([app.addDependency(extra), app.addDependency(extra), app.addDependency(app)]).toEqual([true, false, false]);
  expect(ids(app.dependencies())).toEqual(["Middle", "Extra"]);
  app.clearDependencies();
  expect(app.dependencies(true)).toEqual([]);
});

test("a module of declarations requires no compilation, unless told so", () => {
  const middle = load("middle.hlt");
  expect([load("app.hlt").requiresCompilation(), middle.requiresCompilation()]).toEqual([true, false]);
  middle.setRequiresCompilation();
  expect(middle.requiresCompilation()).toBe(true);
});

test("print writes the module back, unless it did not parse", () => {
  const unitOf = (text) => load("any.hlt", new Context({ read: () => text }));
  expect(valueOf(unitOf("module A\nglobal   bool x=True").print())).toContain("global bool x = True");
  expect(unitOf("module A\nglobal (").print().error).toContain("syntax errors");
});
