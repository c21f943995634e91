// Usage: peer.js javascript|wasmoon|quickjs FILE [INPUT]
// The content of INPUT is the global `input`.
import { readFileSync } from "node:fs";
import { timed } from "./clock.ts";

const [peer, file, inputFile] = process.argv.slice(2);
const source = readFileSync(file, "utf8");
const input = new Uint8Array(inputFile ? readFileSync(inputFile) : []);

if (peer === "javascript") {
  const program = Function("input", `"use strict";\n${source}`);
  timed(() => program(input.buffer));
} else if (peer === "wasmoon") {
  const { LuaFactory } = await import("wasmoon");
  const factory = new LuaFactory();
  await factory.mountFile("input", input);
  const lua = await factory.createEngine();
  lua.doStringSync('input = io.open("input", "rb"):read("a")');
  timed(() => lua.doStringSync(source));
} else {
  const { getQuickJS } = await import("quickjs-emscripten");
  const vm = (await getQuickJS()).newContext();
  const vmConsole = vm.newObject();
  vm.setProp(
    vmConsole,
    "log",
    vm.newFunction("log", (text) => console.log(vm.getString(text))),
  );
  vm.setProp(vm.global, "console", vmConsole);
  vm.setProp(vm.global, "input", vm.newArrayBuffer(input.buffer));
  timed(() => vm.unwrapResult(vm.evalCode(source)));
}
