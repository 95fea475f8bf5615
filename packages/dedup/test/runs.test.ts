import { dedupByKey, runs, runsBy, runsByKey } from "@x/dedup";
import { assertSame, check, counted, naturalOrder, sortables } from "@x/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

test("runs add up to the input, and break exactly where neighbours differ", () => {
  check(
    fc.property(sortables, (items) => {
      const found = [...runs(items)];
      assertSame(found.flat(), items);
      const starts = items.flatMap((item, i) => (i && naturalOrder(items[i - 1], item) === 0 ? [] : [i]));
      assertSame(
        found.map((run) => run.length),
        starts.map((start, i) => (starts[i + 1] ?? items.length) - start),
      );
    }),
  );
});

test("same gets neighbours, not the first of the run", () => {
  expect([...runsBy([1, 2, 3, 4, 6, 7], (x, before) => x === before + 1)]).toEqual([
    [1, 2, 3, 4],
    [6, 7],
  ]);
});

test("a key is called once for each item, and may be a name", () => {
  const key = counted((letter) => "abcde".indexOf(letter) >> 1);
  expect([[...runsByKey("abcde", key)], key.calls]).toEqual([[["a", "b"], ["c", "d"], ["e"]], 5]);
  expect([...runsByKey([null, {}, { a: 1 }], "a")]).toEqual([[null, {}], [{ a: 1 }]]);
  expect(dedupByKey(["a", "b", "cc"], "length")).toEqual(["a", "cc"]);
});

test("endless input is read one item past a run, and closed", () => {
  let read = 0;
  const source = (function* () {
    for (;;) yield read++ >> 1;
  })();
  const [first] = runs(source);
  expect([first, read, source.next().done]).toEqual([[0, 0], 3, true]);
});

test("bad arguments fail at the call", () => {
  expect(() => runs(5)).toThrow(/^items must/);
  expect(() => runsBy([], 5)).toThrow(/^same must/);
  expect(() => runsByKey([], -5)).toThrow(/^key must/);
  expect(() => [...runsBy([1, 2], (x) => x)]).toThrow(/ByKey/);
});
