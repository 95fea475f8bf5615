import { EventEmitter, on } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { merge, mergeAsync, mergeAsyncBy, mergeBy, mergeByKey } from "@x/sorted";
import { ascending, assertSame, counted, integers } from "@x/testkit";
import { afterAll, describe, expect, test } from "vitest";

async function collect(iterator, limit = Infinity) {
  const all = [];
  for await (const item of iterator) if (all.push(item) === limit) break;
  return all;
}

/** A source that notes how far it is read and how often it is closed. An error among `values` is thrown. */
function watched(values) {
  const source = { reads: 0, closes: 0 };
  const iterator = values[Symbol.iterator]();
  source[Symbol.iterator] = () => ({
    next() {
      source.reads++;
      const next = iterator.next();
      if (next.value instanceof Error) throw next.value;
      return next;
    },
    return: () => ({ done: ++source.closes > 0 }),
  });
  return source;
}

const sharedResult = {};
function sharingResults(values, method) {
  const iterator = values.values();
  return { [method]: () => ({ next: () => Object.assign(sharedResult, iterator.next()) }) };
}

function* multiples(step) {
  for (let x = 0; ; x += step) yield x;
}

test.each([0, 1, 2, 3, 16, 17])(
  "%i sources take about log k comparisons per item, and ties keep their order",
  (k) => {
    const sources = integers("sorted", k).map((seed) =>
      integers("zipf", 50 * seed, seed)
        .sort(ascending)
        .map((x) => ({ x })),
    );
    const compare = counted((a, b) => a.x - b.x);
    const expected = sources.flat().sort((a, b) => a.x - b.x);
    assertSame([...mergeBy(sources, compare)], expected);
    assertSame([...mergeByKey(sources, (row) => row.x)], expected);
    expect(compare.calls).toBeLessThanOrEqual((expected.length + k) * (1 + Math.ceil(Math.log2(k || 1))));
  },
);

describe("a merge answers as a generator does", () => {
  const error = new Error("stop");
  const steps = {
    n: (iterator) => iterator.next(),
    r: (iterator) => iterator.return(7),
    t: (iterator) => iterator.throw(error),
  };
  const outcomes = (iterator, script) =>
    Array.from(script, (step) => {
      try {
        return steps[step](iterator);
      } catch (thrown) {
        return thrown;
      }
    });
  function* generator() {
    for (const value of [1, 2, 3]) yield value;
  }

  test.each([
    ["nnnnnrt", 0],
    ["rnn", 0],
    ["tnr", 0],
    ["nrnr", 1],
    ["nntnt", 1],
  ])("to the calls %s", (script, closes) => {
    const sources = [watched([1, 3]), watched([2])];
    expect(outcomes(merge(sources), script)).toEqual(outcomes(generator(), script));
    expect(sources).toMatchObject([{ closes }, { closes }]);
  });

  test.each(["next", "return", "throw"])("when its own key calls %s", (method) => {
    const source = watched([1, 2]);
    const iterator = mergeByKey([source], () => iterator[method]());
    expect(() => iterator.next()).toThrow(/own sources or callbacks/);
    expect(source.closes).toBe(1);
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });

  test("by inheriting what a runtime gives all iterators", () => {
    const shared = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(shared, merge([]))).toBe(true);
  });
});

describe.each([merge, mergeAsync])("%o", (merged) => {
  test("is lazy, reads one item ahead, and closes endless sources", async () => {
    const sources = [watched(multiples(2)), watched(multiples(3)), watched([])];
    const iterator = merged(sources);
    expect(sources[0].reads).toBe(0);
    expect(await collect(iterator, 5)).toEqual([0, 0, 2, 3, 4]);
    expect(sources).toMatchObject([
      { reads: 3, closes: 1 },
      { reads: 3, closes: 1 },
      { reads: 1, closes: 0 },
    ]);
  });

  test("names a source that is not sorted, and closes it too", async () => {
    const sources = [watched([1, 9]), watched([2, 5, 4, 8])];
    await expect(collect(merged(sources))).rejects.toThrow(
      new RangeError("sources[1] is not sorted: its item at 2 belongs before the one at 1"),
    );
    expect(sources).toMatchObject([{ closes: 1 }, { closes: 1 }]);
  });

  test("passes on a source's error, though closing another fails", async () => {
    const error = new Error("broken");
    const stubborn = {
      [Symbol.iterator]: () => ({ next: () => ({ value: 5 }), return: () => expect.unreachable("stuck") }),
    };
    const sources = [stubborn, watched([1, error]), watched([7])];
    await expect(collect(merged(sources))).rejects.toBe(error);
    expect(sources.slice(1)).toMatchObject([{ closes: 0 }, { closes: 1 }]);
    await expect(collect(merged([stubborn]), 1)).rejects.toThrow("stuck");
  });

  test.each([5, null, undefined, "ab"])(
    "refuses the result %s, and closes only the others",
    async (result) => {
      const broken = {
        [Symbol.iterator]: () => ({ next: () => result, return: () => broken.closes++ }),
        closes: 0,
      };
      const sources = [watched([1]), broken];
      await expect(collect(merged(sources), 9)).rejects.toThrow(TypeError);
      expect(sources).toMatchObject([{ closes: 1 }, { closes: 0 }]);
      await expect(collect(merged([{ [Symbol.iterator]: () => result }]))).rejects.toThrow(
        /iterator of sources\[0\]/,
      );
    },
  );

  test("reads iterators that share one result object", async () => {
    const sources = [
      [1, 3],
      [2, 4],
    ].map((values) => sharingResults(values, Symbol.iterator));
    expect(await collect(merged(sources))).toEqual([1, 2, 3, 4]);
  });

  test("touches a source just as a loop does", async () => {
    const spied = (log) => {
      const spy = (target) => new Proxy(target, { get: (to, key) => log.push(key) && to[key] });
      const values = [1, 2].values();
      return { [Symbol.iterator]: () => spy({ next: () => spy(values.next()) }) };
    };
    const [ours, loop] = [[], []];
    expect(await collect(merged([spied(ours)]))).toEqual([...spied(loop)]);
    expect(ours).toEqual(loop);
  });

  test("checks its arguments at the call", () => {
    expect(() => merged([1, 2])).toThrow(/^sources\[0\] must be iterable, got 1/);
    expect(() => merged(5)).toThrow(/^sources must/);
    expect(() => merged([[1]], [2])).toThrow(/^order must/);
  });
});

test("a key in place of the comparator is refused at the call", () => {
  for (const call of [mergeBy, mergeAsyncBy]) expect(() => call([[1], [2]], (x) => x)).toThrow(/ByKey/);
});

test("the first reads run at once, and the promises of a plain source are awaited", async () => {
  let release: () => void;
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  async function* waiting() {
    yield await gate;
  }
  async function* releasing() {
    release(3);
    yield 1;
  }
  expect(await collect(mergeAsync([waiting(), releasing(), [Promise.resolve(2)]]))).toEqual([1, 2, 3]);
});

test("a source that never answers does not hide another's failure", async () => {
  async function* silent() {
    yield await new Promise(() => {});
  }
  await expect(collect(mergeAsync([silent(), watched([new Error("broken")])]))).rejects.toThrow("broken");
});

test("async iterators are read as for await reads them", async () => {
  const sources = [
    [1, 3],
    [2, 4],
  ].map((values) => sharingResults(values, Symbol.asyncIterator));
  expect(await collect(mergeAsync(sources))).toEqual([1, 2, 3, 4]);
  const broken = { [Symbol.asyncIterator]: () => ({ next: async () => 5 }) };
  await expect(collect(mergeAsync([broken]), 9)).rejects.toThrow(/^each result of sources\[0\] .*got 5/);
});

describe.each([0, 1])("a merge that is ended while it waits, after %i items,", (items) => {
  const DONE = { value: undefined, done: true };
  async function waiting(...others) {
    const emitter = new EventEmitter();
    const merged = mergeAsync([on(emitter, "x"), ...others]);
    if (items) {
      emitter.emit("x", 1);
      await merged.next();
    }
    return { emitter, merged, reads: Promise.all([merged.next(), merged.next()]) };
  }

  test("closes its sources, and its reads report done", async () => {
    const other = watched([[2]]);
    const { emitter, merged, reads } = await waiting(other);
    expect(await merged.return(7)).toEqual({ value: 7, done: true });
    expect([emitter.listenerCount("x"), other.closes]).toEqual([0, 1]);
    expect([...(await reads), await merged.next()]).toEqual([DONE, DONE, DONE]);
  });

  test("does the same at a throw", async () => {
    const { emitter, merged, reads } = await waiting();
    await expect(merged.throw("stop")).rejects.toBe("stop");
    expect([emitter.listenerCount("x"), await reads]).toEqual([0, [DONE, DONE]]);
  });

  test("does not wait for a source that cannot close yet", async () => {
    async function* stuck() {
      if (items) yield 0;
      await new Promise(() => {});
    }
    const { merged, reads } = await waiting(stuck());
    expect([await merged.return(), await reads]).toEqual([DONE, [DONE, DONE]]);
  });
});

test("a close that never finishes hides no error", async () => {
  const endless = () => new ReadableStream({ pull: (controller) => controller.enqueue(5) }).tee()[0];
  await expect(collect(mergeAsync([endless(), [2, 1]]))).rejects.toThrow(/not sorted/);
  const merged = mergeAsync([endless()]);
  await merged.next();
  await expect(merged.throw("stop")).rejects.toBe("stop");
});

test("a loop that breaks waits for a slow close", async () => {
  let isClosed = false;
  async function* slow() {
    try {
      yield 1;
    } finally {
      isClosed = await new Promise((resolve) => setTimeout(resolve, 150, true));
    }
  }
  await collect(mergeAsync([slow()]), 1);
  expect(isClosed).toBe(true);
});

const folder = mkdtempSync(join(tmpdir(), "merge-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

/** Each gives the letters of `text` one by one, or fails without it, and says whether it has let go. */
const streams = {
  files(text) {
    const path = join(folder, `${files++}`);
    if (text) writeFileSync(path, text);
    const stream = createReadStream(path, { encoding: "utf8", highWaterMark: 1 });
    return { stream, isClosed: () => stream.destroyed };
  },
  "web streams"(text) {
    const letters = [...(text ?? "")];
    const pull = (controller) => {
      if (!text) controller.error(new Error("ENOENT"));
      else if (letters.length) controller.enqueue(letters.shift());
      else controller.close();
    };
    const stream = new ReadableStream({ pull });
    return { stream, isClosed: () => !stream.locked };
  },
};

// The test runner fails on any unhandled rejection.
describe.each(Object.entries(streams))("%s", (_name, make) => {
  test.each([
    ["merge", ["adg", "beh", "cf"], Infinity, /^abcdefgh$/],
    ["stop early", ["adg", "beh", "cf"], 2, /^ab$/],
    ["fail", ["adg", undefined, "cf", undefined], Infinity, /ENOENT/],
    ["are not sorted", ["adg", "ebh"], Infinity, /sources\[1\] is not sorted/],
  ])("that %s are all closed", async (_how, texts, limit, outcome) => {
    const sources = texts.map(make);
    const result = collect(mergeAsync(sources.map(({ stream }) => stream)), limit);
    expect(await result.then((letters) => letters.join(""), String)).toMatch(outcome);
    await expect.poll(() => sources.every(({ isClosed }) => isClosed())).toBe(true);
  });
});
