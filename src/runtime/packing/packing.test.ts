import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { intType } from "../../types/constructors.ts";
import { Packed } from "../../types/library-enums.ts";
import { Bytes } from "../bytes/bytes.ts";
import { iteratorAt } from "../bytes/iterator.ts";
import { Heap } from "../heap.ts";
import { toInt } from "../value.ts";
import { pack } from "./pack.ts";
import { unpack } from "./unpack.ts";

const heap = new Heap();
const width = fc.constantFrom(8, 16, 32, 64);
const format = fc
  .record({ sign: fc.constantFrom("", "U"), bits: width, order: fc.constantFrom("", "Big", "Little") })
  .map(({ sign, bits, order }) => ({
    number: Packed.number(`${sign}Int${bits}${order}`),
    bits,
    extend: sign ? BigInt.asUintN : BigInt.asIntN,
    image(value) {
      const bytes = Array.from({ length: bits / 8 }, (_, index) =>
        Number(BigInt.asUintN(8, value >> BigInt(8 * index))),
      );
      return Uint8Array.from(order === "Big" ? bytes.reverse() : bytes);
    },
  }));
const anyBits = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);

test("every integer format unpacks to every width as a BigInt model says", () => {
  const range = fc.option(fc.tuple(fc.nat(63), fc.nat(63)), { nil: undefined });
  const property = fc.property(format, width, anyBits, range, ({ number, bits, extend, image }, width, raw, bounds) => {
    const range = bounds?.map((bound) => bound % width).sort((a, b) => a - b);
    const [low, high] = range ?? [0, width - 1];
    const expected = BigInt.asIntN(width, BigInt.asUintN(high + 1, extend(bits, raw)) >> BigInt(low));
    const first = iteratorAt(Bytes.from(heap, image(raw)), 0);
    const [value, next] = unpack(heap, intType(width), [first, null], number, range);
    expect([value, next.position]).toEqual([toInt(expected), bits / 8]);
  });
  fc.assert(property, fuzzSettings(2000));
});

test("every width packs to every integer format as a BigInt model says", () => {
  const property = fc.property(format, width, anyBits, ({ number, extend, image }, width, raw) => {
    const packed = pack(heap, intType(width), toInt(BigInt.asIntN(width, raw)), number, undefined);
    expect(packed.view()).toEqual(image(extend(width, raw)));
  });
  fc.assert(property, fuzzSettings(1000));
});
