#!/usr/bin/env node
// Compiles each named folder of a package's assembly/ into src/generated/<name>.ts, as text for core-kernels'
// instantiate. Without names, assembly/ itself becomes wasm.ts.
import { mkdir, writeFile } from "node:fs/promises";
import asc from "assemblyscript/asc";

// Warning 112 is about vectors in exported functions, which are exported only to other files of a module.
const flags =
  "-O3 --converge --noAssert --runtime stub --enable simd --use abort= --importMemory --noExportMemory --zeroFilledMemory --disableWarning 112";

async function embed(entry, name) {
  let binary;
  const { error } = await asc.main([entry, "--outFile", "module.wasm", ...flags.split(" ")], {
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
  await writeFile(
    `src/generated/${name}.ts`,
    `export const WASM: string = ${JSON.stringify(text.join(""))};\n`,
  );
}

const names = process.argv.slice(2);
for (const name of names) await embed(`assembly/${name}/index.ts`, name);
if (!names.length) await embed("assembly/index.ts", "wasm");
