// Sorts and checks with WebAssembly broken in the way that the argument names, and prints what was tried.
const failure = process.argv[2];
const tries = { Module: 0, Instance: 0, Memory: 0, refused: 0 };
for (const name of ["Module", "Instance", "Memory"]) {
  WebAssembly[name] = new Proxy(WebAssembly[name], {
    construct(target, args) {
      tries[name]++;
      if (failure === name || (failure === "large Memory" && args[0].initial > 12)) {
        tries.refused++;
        throw new RangeError("refused");
      }
      return new target(...args);
    },
  });
}
if (failure === "missing") globalThis.WebAssembly = undefined;

const { selectNth, sortUnstable } = await import("@x/core-kernels");
const { argsort } = await import("@x/cached-key");
const { isSorted } = await import("@x/is-sorted");
sortUnstable(new Int32Array([2, 1]));
const compiledEarly = tries.Module > 0;
let right = true;
for (const n of [2000, 200_000, 2000, 200_000]) {
  const v = Float64Array.from({ length: n }, (_, i) => (i * 7919) % n);
  right &&= v[argsort(v)[7]] === 7;
  right &&=
    !isSorted(v) && selectNth(v, 99) === 99 && sortUnstable(v).every((x, i) => x === i) && isSorted(v);
}
console.log(JSON.stringify({ right, compiledEarly, ...tries }));
