// What a project that has installed the packages must be able to do.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { liteNames, packageNames, root, run, scope } from "@x/checks/workspace";
import { expect } from "vitest";

const tool = (name: string): string => join(root, "tooling/adoption/node_modules/.bin", name);

/** For each package, an export and an expression with it that gives the number 2. */
const uses: Record<string, [string, string]> = {
  "cached-key": ["sortByCachedKey", "sortByCachedKey([1, 2], (x) => -x)[0]"],
  cells: ["asDate", "asDate()(2) ?? 0"],
  chunk: ["Chunk", "Chunk.of(1).append(2).get(1)"],
  collation: ["collation", '[10, 2].sort(collation("en", { numeric: true }))[0]'],
  "core-kernels": ["selectNth", "selectNth(Int32Array.from({ length: 999 }, (_, i) => 998 - i), 2)"],
  dedup: ["dedup", "dedup([1, 1, 2])[1]"],
  "is-sorted": ["isSortedUntil", "isSortedUntil([1, 2, 0])"],
  "partial-sort": ["kLargest", "kLargest([1, 2], 1)[0]"],
  quantile: ["median", "median([3, 1, 2]) ?? 0"],
  sorted: ["lowerBound", "lowerBound([1, 2, 3], 3)"],
  stooge: ["stoogeSort", "stoogeSort([2, 1])[1]"],
};

export function project(folder: string, manifest: object = {}): string {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, ...manifest }));
  return folder;
}

/** Uses a package and its `/lite`, as an ES module and as CommonJS. */
export function expectWorks(folder: string, name: string, specifier: string): void {
  const [binding, expression] = uses[name];
  const specifiers = JSON.stringify(
    liteNames.includes(name) ? [specifier, `${specifier}/lite`] : [specifier],
  );
  for (const [file, load] of [
    ["use.mjs", "await import"],
    ["use.cjs", "require"],
  ]) {
    const use = `const { ${binding} } = ${load}(each); console.log(String(${expression}));`;
    writeFileSync(join(folder, file), `for (const each of ${specifiers}) { ${use} }`);
    expect(run(folder, process.execPath, file)).toBe(liteNames.includes(name) ? "2\n2\n" : "2\n");
  }
  // By its path, as a resolver that ignores `exports` finds it.
  const require = createRequire(join(folder, "use.cjs"));
  for (const each of JSON.parse(specifiers))
    expect(require.resolve(`./node_modules/${each}`)).toBe(require.resolve(each));
}

export function expectCompiles(folder: string): void {
  const lines = packageNames.flatMap((name, i) => [
    `import { ${uses[name][0]} } from "${scope}/${name}"; export const n${i}: number = ${uses[name][1]};`,
    liteNames.includes(name) ? `export { ${uses[name][0]} as lite${i} } from "${scope}/${name}/lite";` : "",
  ]);
  const plain = `${lines.join("\n")}\n// @ts-expect-error only with the methods\n[1].stoogeSort();`;
  const withMethods = `import "${scope}/stooge/methods"; export const v: number[] = [1].stoogeSort();`;
  const compile = (source: string, flags: string): void => {
    for (const file of ["use.mts", "use.cts"]) writeFileSync(join(folder, file), source);
    const args = `--noEmit --strict --target es2022 --skipDefaultLibCheck ${flags} use.mts use.cts`;
    expect(run(folder, join(root, "node_modules/.bin/tsc"), ...args.split(" "))).toBe("");
  };
  compile(plain, "--module node16");
  compile(plain, "--module preserve --moduleResolution bundler");
  compile(withMethods, "--module node16");
}

export function expectClean(tarball: string): void {
  expect(run(dirname(tarball), tool("publint"), "run", "--strict", tarball)).toContain("All good");
  expect(run(dirname(tarball), tool("attw"), tarball)).toContain("No problems found");
}
