// Prints the bytes of all the buffers that some calls make.
import { argsort, sort, take } from "@x/cached-key";
import { sortUnstable } from "@x/core-kernels";

const N = 4_000_000;
const scrambled = (Kind, n) => new Kind(n).map((_zero, i) => (i * 7919) % n);

let bytes = 0;
function count(owner, name, sizeOf) {
  owner[name] = new Proxy(owner[name], {
    construct(target, args) {
      const made = new target(...args);
      bytes += sizeOf(made, args);
      return made;
    },
  });
}

function bytesOf(call) {
  const before = bytes;
  call();
  return bytes - before;
}

const inputs = [Uint8Array, Int16Array].map((Kind) => scrambled(Kind, N));
const [depths, positions, taken] = [Float32Array, Uint32Array, Float32Array].map((Kind) =>
  scrambled(Kind, 100_000),
);
count(WebAssembly, "Memory", (memory) => memory.buffer.byteLength);
count(globalThis, "ArrayBuffer", (buffer) => buffer.byteLength);
for (const name of Object.getOwnPropertyNames(globalThis).filter((each) =>
  /^(Int|Uint|Float)\d+Array$/.test(each),
))
  count(globalThis, name, (v, [first]) => (first instanceof ArrayBuffer ? 0 : v.byteLength));

/** The bytes that a stable sort takes, beyond those of an earlier one that had no -0. */
function bytesForZero(Kind) {
  const v = scrambled(Kind, 500_000);
  const [plain, signed] = [v.slice(), v.fill(-0, 9, 10)];
  sort(plain);
  return bytesOf(() => sort(signed));
}

const frame = () => take(depths, argsort(depths, undefined, { out: positions }), taken);
console.log(
  JSON.stringify({
    narrow: [sortUnstable, sort].flatMap((f) => inputs.map((v) => bytesOf(() => f(v.slice())))),
    firstFrame: bytesOf(frame),
    laterFrame: bytesOf(frame),
    zeros: [Float32Array, Float64Array].map(bytesForZero),
  }),
);
