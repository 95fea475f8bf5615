// Each bundles the `entries` of a project as its users would, and gives one script for each.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "@babel/core";
import { build as buildAsync, buildSync } from "esbuild";
import { build } from "vite";
import runWebpack from "webpack";

const require = createRequire(import.meta.url);

export async function webpack(project, entries, options = {}) {
  const path = join(project, "webpack");
  const entry = Object.fromEntries(entries.map((file, i) => [i, `./${file}`]));
  const stats = await promisify(runWebpack)({
    mode: "production",
    context: project,
    entry,
    output: { path },
    ...options,
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  return entries.map((_file, i) => readFileSync(join(path, `${i}.js`), "utf8"));
}

/** Its default format has no strict mode. */
export function esbuild(project, entries, options = {}) {
  const bundle = (file) =>
    buildSync({ entryPoints: [join(project, file)], bundle: true, write: false, ...options });
  return entries.map((file) => bundle(file).outputFiles[0].text);
}

export function vite(project, entries) {
  return Promise.all(
    entries.map(async (file) => {
      const options = { write: false, modulePreload: false, rolldownOptions: { input: join(project, file) } };
      return (await build({ root: project, configFile: false, logLevel: "silent", build: options })).output[0]
        .code;
    }),
  );
}

/** Babel takes each file alone, as a loader gives them to it. */
export function looseBabel(project, entries) {
  const presets = [[require.resolve("@babel/preset-env"), { loose: true, modules: false, targets: "ie 11" }]];
  const load = ({ path }) => ({
    contents: transformSync(readFileSync(path, "utf8"), { configFile: false, compact: true, presets }).code,
  });
  const plugins = [{ name: "babel", setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, load) }];
  return Promise.all(
    entries.map(
      async (file) =>
        (await buildAsync({ entryPoints: [join(project, file)], bundle: true, write: false, plugins }))
          .outputFiles[0].text,
    ),
  );
}

/** A release build, with React Native's Babel preset. */
export async function metro(project, entries, resolver = {}) {
  const { mergeConfig, runBuild } = require("metro");
  const presets = [[require.resolve("@react-native/babel-preset"), { enableBabelRuntime: false }]];
  writeFileSync(join(project, "babel.config.json"), JSON.stringify({ presets }));
  const fromMetro = createRequire(require.resolve("metro"));
  const config = mergeConfig(await fromMetro("metro-config").getDefaultConfig(project), {
    maxWorkers: 1,
    cacheStores: [],
    reporter: { update() {} },
    watchFolders: [project, join(fromMetro.resolve("metro-runtime/package.json"), "..")],
    transformer: { asyncRequireModulePath: fromMetro.resolve("metro-runtime/src/modules/asyncRequire") },
    resolver: { useWatchman: false, resolverMainFields: ["react-native", "browser", "main"], ...resolver },
  });
  const scripts = [];
  for (const file of entries)
    scripts.push(
      (await runBuild(config, { entry: join(project, file), platform: "android", dev: false, minify: true }))
        .code,
    );
  return scripts;
}
