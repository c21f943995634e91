// What scripts/check-package.js compiles and runs against the installed package.
import { compile, type HiltiProgram } from "hilti-playground";

const program: HiltiProgram = compile(`module Maths
export twice
int<32> twice(int<32> n) {
    n = int.add n n
    return.result n
}`);

console.log(String(program.instantiate().call("Maths::twice", 21)));

// @ts-expect-error If the package's types were missing or `any`, this would be accepted.
export const exit: string = program.run().exit;
