import { runInNewContext } from "node:vm";
import { sortUnstable } from "@x/core-kernels";
import {
  assertArranged,
  assertSame,
  comparatorFor,
  extremes,
  integers,
  lengthsAround,
  orders,
  patterns,
  picks,
  randomBits,
  stableSorted,
  typedFrom,
  typedKinds,
} from "@x/testkit";
import { describe, expect, test } from "vitest";

// Around the engine's sort, the small sort, the partition's blocks and the radix sort.
const LENGTHS = [
  ...lengthsAround(["core-kernels/src/accelerators/index.ts"], 256),
  3,
  127,
  128,
  129,
  191,
  1001,
  8193,
];

describe.each(typedKinds.map((Kind) => [Kind.name, Kind]))("%s", (_name, Kind) => {
  const inputs = (n) => [
    randomBits(Kind, n, n),
    extremes(Kind, n, n),
    ...patterns.map((p) => typedFrom(Kind, integers(p, n))),
  ];

  test("gives what the native sort gives", () => {
    for (const v of [...LENGTHS.flatMap(inputs), randomBits(Kind, 200_003)]) {
      const expected = v.slice().sort();
      expect(sortUnstable(v)).toBe(v);
      assertSame(v, expected);
    }
  });

  test("sorts every length up to 300", () => {
    for (let n = 0; n <= 300; n++) {
      const v = randomBits(Kind, n, n);
      assertSame(sortUnstable(v.slice()), v.sort());
    }
  });

  test("sorts short input that is in order but for one pair", () => {
    for (const n of [2, 16, 63, 64]) {
      for (let i = 1; i < n; i++) {
        const v = typedFrom(Kind, integers("sorted", n));
        const expected = v.slice().sort();
        [v[i - 1], v[i]] = [v[i], v[i - 1]];
        assertSame(sortUnstable(v), expected);
      }
    }
  });

  test.each(orders)("follows %o", (order) => {
    for (const v of [5, 63, 64, 700].flatMap(inputs)) {
      assertArranged(
        sortUnstable(v.slice(), order),
        stableSorted(v, order),
        0,
        v.length,
        comparatorFor(order),
      );
    }
  });

  test.each([10, 500])("sorts a view of %i, and nothing beside it", (n) => {
    const v = randomBits(Kind, n + 6);
    const expected = v.slice();
    expected.subarray(3, -3).sort();
    sortUnstable(v.subarray(3, -3));
    assertSame(v, expected);
  });
});

test.each([Int32Array, Float64Array])("sorts a %o around the size that is split", (Kind) => {
  const cached = 2 ** 18 / Kind.BYTES_PER_ELEMENT;
  for (const n of [cached, cached + 1, cached + 3, 3 * cached + 2]) {
    const patterned = patterns.map((p) => typedFrom(Kind, integers(p, n)));
    for (const v of [randomBits(Kind, n, n), extremes(Kind, n, n), ...patterned])
      assertSame(sortUnstable(v.slice()), v.sort());
  }
});

// Past 65,536 elements, runs are looked for in blocks that start every 16,383.
describe.each([Uint16Array, Int32Array, Float32Array, Float64Array, BigUint64Array])(
  "long runs of %o",
  (Kind) => {
    test.each([65_536, 65_537, 5 * 16_383 + 1, 5 * 16_383 + 2])("of %i, in either direction", (n) => {
      for (const rising of [randomBits(Kind, n, n).sort(), extremes(Kind, n, n).sort()]) {
        for (const v of [rising, rising.toReversed()]) assertSame(sortUnstable(v.slice()), rising);
      }
    });

    test.each(orders)("are reversed only where %o asks for it", (order) => {
      const rising = extremes(Kind, 66_000).sort();
      const expected = stableSorted(rising, order);
      for (const v of [rising, rising.toReversed()])
        assertArranged(sortUnstable(v, order), expected, 0, v.length, comparatorFor(order));
    });

    test("with one turn or step at a block's edge are sorted", () => {
      const n = 70_000;
      for (const at of [1, 16_382, 16_383, 16_384, 32_766, 32_767, n - 1]) {
        const shapes = [(i) => (i < at ? 1 : 0), (i) => +(i === at), (i) => Math.abs(i - at) >> 1];
        for (const shape of shapes) {
          const v = typedFrom(Kind, integers("sorted", n).map(shape));
          assertSame(sortUnstable(v.slice()), v.sort());
        }
      }
    });
  },
);

test("sorts an array with the most buckets and the largest tables", () => {
  const v = randomBits(Float64Array, 2 ** 21 + 1);
  assertSame(sortUnstable(v.slice()), v.sort());
});

test.each([Int32Array, BigInt64Array])("sorts a long %o of near neighbours in groups of 1 to 12", (Kind) => {
  const centres = randomBits(Kind, 20_000);
  const one = typeof centres[0] === "bigint" ? 1n : 1;
  const values = [];
  centres.forEach((value, i) => {
    for (let left = i % 12; left >= 0; left--) {
      value -= one;
      values.push(value);
    }
  });
  const v = Kind.from(values);
  assertSame(sortUnstable(v.slice()), v.sort());
});

test.each([Float32Array, Float64Array, Uint32Array])("finds the only sign bit of a %o anywhere", (Kind) => {
  const positive = typedFrom(Kind, integers("random", 75));
  for (const signed of Kind === Uint32Array ? [2 ** 31] : [-0, -2]) {
    for (let at = 1; at < positive.length; at++) {
      // A second negative float shows whether they are ordered by their bits.
      const v = positive.with(at, signed).with(at - 1, at % 2 ? signed - 1 : 0);
      assertSame(sortUnstable(v.slice()), v.sort());
    }
  }
});

test("sorts clusters within clusters, which make the radix sort recurse", () => {
  const v = BigInt64Array.from(
    integers("random", 150_000),
    (x, i) => (BigInt(x) << 33n) >> BigInt(i % 50 ? 45 + (i % 3) * 6 : i % 47),
  );
  assertSame(sortUnstable(v.slice()), v.sort());
});

test.each([20, 2000])("sorts %i on any buffer and from any realm", (n) => {
  const values = integers("random", n);
  for (const v of [
    Buffer.alloc(n),
    new Float64Array(new SharedArrayBuffer(8 * n)),
    new Int32Array(new ArrayBuffer(4 * n, { maxByteLength: 8 * n })),
    runInNewContext(`new Float32Array(${n})`),
  ]) {
    v.set(values);
    const expected = Array.from(v).sort((a, b) => a - b);
    assertSame(sortUnstable(v), expected);
  }
});

describe("plain arrays", () => {
  test.each(patterns)("of numbers, %s", (pattern) => {
    for (const n of [2, 3, 40, 41, 63, 64, 1024, 1025, 20_000]) {
      for (const change of [(x) => x - 9, (x) => x / 3, (x, i) => (i === n - 1 ? 2 ** 31 : x)]) {
        const v = integers(pattern, n).map(change);
        assertSame(
          sortUnstable([...v]),
          v.sort((a, b) => a - b),
        );
      }
    }
  });

  test.each(orders)("keep -0 and place NaN, %o", (order) => {
    for (const values of [
      [1, 0, -0, -1],
      [0.5, NaN, -0, 0, Infinity, -Infinity],
    ]) {
      for (const v of [picks(values, 30), picks(values, 500)]) {
        assertArranged(
          sortUnstable([...v], order),
          stableSorted(v, order),
          0,
          v.length,
          comparatorFor(order),
        );
      }
    }
  });

  test.each([["7"], [null], [undefined], [true], [7n]])("do not coerce a late %o", (stray) => {
    const v = [...integers("random", 3000), stray];
    assertSame(sortUnstable([...v]), stableSorted(v));
  });

  test("may be behind a proxy whose traps sort too", () => {
    const values = integers("random", 200);
    const inner = integers("reversed", 100);
    const meddle =
      (trap) =>
      (...args) => {
        expect(sortUnstable([...inner])[0]).toBe(1);
        return Reflect[trap](...args);
      };
    const v = [...values];
    sortUnstable(new Proxy(v, { get: meddle("get"), set: meddle("set") }));
    assertSame(v, stableSorted(values));
  });
});

test.each([Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array])(
  "counts the numbers of a %o",
  (Kind) => {
    const values = 256 ** Kind.BYTES_PER_ELEMENT;
    for (const n of [values - 1, values]) {
      const v = randomBits(Kind, n + 1).subarray(1);
      const sorted = v.toSorted();
      assertSame(sortUnstable(v.slice(), { descending: true }), sorted.toReversed());
      assertSame(sortUnstable(v), sorted);
    }
  },
);
