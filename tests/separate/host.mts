// A host of the three modules, once they are compiled into ./out.
import type { Entry } from "./out/ledger.hlt.js";
import { book, hilti, Ledger, Reader } from "./out/main.js";

const instance = hilti.instance({ onOutput: () => {} });

const balance: bigint = book("ada", -30);
const entry: Entry | null = Ledger.history();
console.log(balance, entry?.who, entry?.amount);

const input = instance.createBytes();
const call = Reader.await_length.start(input);
input.append("GET ");
console.log(call.done, call.resume());
input.append("/");
input.freeze();
console.log(call.resume(), call.result);

try {
  // @ts-expect-error An amount is no string.
  book("bob", "all");
} catch (error) {
  console.log(error instanceof TypeError);
}

try {
  book("bob", -1000n);
} catch (error) {
  if (error instanceof hilti.HiltiError) console.log(error.exception, error.location?.line);
}
