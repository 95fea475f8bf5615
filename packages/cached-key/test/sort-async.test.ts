import { getEventListeners } from "node:events";
import { mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as tick } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { sortByCachedKeyAsync } from "@x/cached-key";
import { assertSame, counted, integers, stableSorted } from "@x/testkit";
import { expect, onTestFinished, test } from "vitest";

/** A key whose promises the test settles. vitest fails the run on any unhandled rejection. */
function manualKey() {
  const calls = [];
  const key = (item) => new Promise((resolve, reject) => calls.push({ item, resolve, reject }));
  return { key, calls };
}

test("sorts real files by size", async () => {
  const folder = await mkdtemp(join(tmpdir(), "sizes-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const sizes = integers("few distinct", 40);
  const paths = sizes.map((_size, i) => join(folder, `${i}.bin`));
  await Promise.all(paths.map((path, i) => writeFile(path, Buffer.alloc(sizes[i]))));
  const expected = stableSorted(paths, { descending: true }, (path) => sizes[paths.indexOf(path)]);
  const size = async (path) => (await stat(path)).size;
  expect(await sortByCachedKeyAsync(paths, size, { descending: true })).toBe(paths);
  expect(paths).toEqual(expected);
  await expect(sortByCachedKeyAsync([...paths, join(folder, "gone")], size)).rejects.toMatchObject({
    code: "ENOENT",
  });
});

test.each([
  [undefined, 16],
  [1, 1],
  [3, 3],
  [Infinity, 50],
])("concurrency %s keeps %i keys pending, and ties in input order", async (concurrency, limit) => {
  const { key, calls } = manualKey();
  const sorting = sortByCachedKeyAsync(integers("sorted", 50), key, { concurrency });
  for (let done = 0; done < 50; done++) {
    expect(calls.length).toBe(Math.min(50, done + limit));
    const latest = calls.findLast((call) => !call.done);
    latest.done = true;
    latest.resolve(latest.item % 3);
    await tick();
  }
  assertSame(
    calls.map((call) => call.item),
    integers("sorted", 50),
  );
  assertSame(
    await sorting,
    stableSorted(integers("sorted", 50), {}, (x) => x % 3),
  );
});

test("levels may mix promises, thenables and plain values", async () => {
  const v = Int32Array.from(integers("random", 20_000));
  const expected = stableSorted(v, {}, (x) => [x % 2, -(x % 5), x]);
  const ForeignPromise = runInNewContext("Promise");
  const thenable = (x) => ForeignPromise.resolve(x);
  const levels = [(x) => x % 2, { key: async (x) => x % 5, descending: true }, thenable];
  assertSame(await sortByCachedKeyAsync(v, levels), expected);
});

test.each(["a rejection", "an abort"])(
  "%s rejects at once, starts no more keys and changes nothing",
  async (cause) => {
    const { key, calls } = manualKey();
    const controller = new AbortController();
    const v = [5, 4, 3, 2, 1];
    const sorting = sortByCachedKeyAsync(v, key, { concurrency: 3, signal: controller.signal });
    if (cause === "an abort") controller.abort("why");
    else calls[1].reject("why");
    await expect(sorting).rejects.toBe("why");
    calls[0].resolve(1);
    calls[2].reject(new Error("too late"));
    await tick();
    expect([calls.length, v]).toEqual([3, [5, 4, 3, 2, 1]]);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  },
);

test("a key that throws, or aborts, is the last one called", async () => {
  const controller = new AbortController();
  for (const stop of [() => JSON.parse("{"), () => controller.abort()]) {
    const key = counted((x) => (x === 2 ? stop() : Promise.resolve(x)));
    await expect(sortByCachedKeyAsync([3, 2, 1], key, { signal: controller.signal })).rejects.toThrow();
    expect(key.calls).toBe(2);
  }
});

test("calls no key when aborted already or below two elements, and leaves no listener", async () => {
  const key = counted(async (x) => x);
  await expect(sortByCachedKeyAsync([2, 1], key, { signal: AbortSignal.abort("early") })).rejects.toBe(
    "early",
  );
  expect([await sortByCachedKeyAsync([1], key), key.calls]).toEqual([[1], 0]);
  const { signal } = new AbortController();
  await sortByCachedKeyAsync([2, 1], key, { signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test.each([
  [(v) => v.push(0), /length of v changed from 3 to 4/, [3, 2, 1, 0]],
  [(v) => v.fill(9, 2), /v\[2\] changed/, [3, 2, 9]],
])("rejects after %s", async (change, message, after) => {
  const v = [3, 2, 1];
  const sorting = sortByCachedKeyAsync(v, async (x) => x);
  change(v);
  await expect(sorting).rejects.toThrow(message);
  expect(v).toEqual(after);
});

test.each([
  [{ concurrency: 0 }, RangeError],
  [{ concurrency: 1.5 }, RangeError],
  [{ concurrency: "2" }, TypeError],
  [{ signal: {} }, TypeError],
  [{ missing: "top" }, TypeError],
])("rejects the options %o", async (options, kind) => {
  const sorting = sortByCachedKeyAsync([2, 1], async (x) => x, options);
  await expect(sorting).rejects.toThrow(kind);
  await expect(sorting).rejects.toThrow(Object.keys(options)[0]);
});

test("an abort is seen though an earlier listener stops its propagation", async () => {
  const controller = new AbortController();
  controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const sorting = sortByCachedKeyAsync([2, 1], () => new Promise(() => {}), { signal: controller.signal });
  controller.abort("enough");
  await expect(sorting).rejects.toBe("enough");
});
