// Every way into the packages, and the parts of a package.json that lead there.
import { posix } from "node:path";
import { liteNames, packageNames } from "./workspace.js";

/** The subpaths that not every package has: each with its code and its types in dist/, without an extension. */
const SPECIAL = {
  "core-kernels": [
    { subpath: "internal", code: "internal", types: "internal" },
    { subpath: "internal/lite", code: "lite/internal-plain", types: "internal-plain" },
  ],
  stooge: [{ subpath: "methods", code: "methods", types: "methods" }],
};

export function entryPointsOf(name) {
  return [
    { subpath: "", code: "index", types: "index" },
    ...(liteNames.includes(name) ? [{ subpath: "lite", code: "lite/index", types: "index" }] : []),
    ...(SPECIAL[name] ?? []),
  ];
}

/** Those of the root package, which holds each package in a folder of its dist/. */
export const rootEntryPoints = packageNames.flatMap((name) =>
  entryPointsOf(name)
    .filter(({ subpath }) => !subpath.startsWith("internal"))
    .map(({ subpath, code, types }) => ({
      subpath: posix.join(name, subpath),
      code: `${name}/${code}`,
      types: `${name}/${types}`,
    })),
);

/** The fields of a package.json that follow from its entry points. */
export function manifestFields(entryPoints) {
  const subpaths = entryPoints.filter(({ subpath }) => subpath);
  const exports = entryPoints.map(({ subpath, code, types }) => [
    subpath ? `./${subpath}` : ".",
    {
      import: { types: `./dist/${types}.d.ts`, default: `./dist/${code}.js` },
      require: { types: `./dist/${types}.d.cts`, default: `./dist/${code}.cjs` },
    },
  ]);
  const types = subpaths.map(({ subpath, types }) => [subpath, [`./dist/${types}.d.cts`]]);
  return {
    ...(types.length && { typesVersions: { "*": Object.fromEntries(types) } }),
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
    files: ["dist", ...new Set(subpaths.map(({ subpath }) => subpath.split("/")[0]))],
  };
}

/** A resolver that ignores `exports` looks for a folder at each subpath. These are the package.json files in those. */
export function signposts(entryPoints) {
  return entryPoints
    .filter(({ subpath }) => subpath)
    .map(({ subpath, code, types }) => {
      const dist = posix.relative(subpath, "dist");
      const manifest = {
        main: `${dist}/${code}.cjs`,
        module: `${dist}/${code}.js`,
        types: `${dist}/${types}.d.cts`,
      };
      return [`${subpath}/package.json`, manifest];
    });
}
