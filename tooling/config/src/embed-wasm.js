#!/usr/bin/env node
// Compiles a package's assembly/index.ts into src/generated/wasm.ts, as text for core-kernels' compileWasm.
import { mkdir, writeFile } from "node:fs/promises";
import asc from "assemblyscript/asc";

const flags =
  "-O3 --converge --noAssert --runtime stub --enable simd --use abort= --importMemory --noExportMemory --zeroFilledMemory";
let binary;
const { error } = await asc.main(["assembly/index.ts", "--outFile", "module.wasm", ...flags.split(" ")], {
  stderr: process.stderr,
  writeFile(_name, contents) {
    binary = contents;
  },
});
if (error) throw error;

// A byte is one printable character for its remainder by 90, after a " " or "!" if it is 90 or 180 more.
// That gzips to two thirds of base64, which hides repeats by shifting them off character boundaries.
const text = Array.from(
  binary,
  (byte) => ["", " ", "!"][Math.floor(byte / 90)] + String.fromCharCode(35 + (byte % 90)),
);

await mkdir("src/generated", { recursive: true });
await writeFile("src/generated/wasm.ts", `export const WASM: string = ${JSON.stringify(text.join(""))};\n`);
