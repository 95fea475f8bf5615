// Publishes a fresh clone to a registry that this file starts, and uses the packages from there. The tests build on each other.
import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { liteNames, manifestOf, packageNames, root, run, scope } from "@x/checks/workspace";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { distTagOf } from "../../release/src/dist-tag.js";
import { publish } from "../../release/src/registry.js";
import { expectWorks, project } from "../src/consumers.js";
import { cleanCheckout } from "../src/reader.js";
import { startRegistry } from "../src/registry.js";
import { commitAll, scratchFolder } from "../src/scratch.js";

const REPOSITORY = "https://git.example/acme/slices";
const scratch = scratchFolder();
const clone = cleanCheckout(scratch);
const registry = await startRegistry(join(scratch, "registry"), "@acme/dedup");
afterAll(registry.stop);

const typed = (...args) => run(clone, "npm", "run", "--silent", "release", "--", ...args);
const release = (...flags) => typed("--scope", "@acme", "--registry", registry.url, ...flags);
const namesIn = (output) => Array.from(output.matchAll(/@acme\/([\w-]+)@/g), ([, name]) => name);
const read = (...path) => readFileSync(join(...path), "utf8");
const logIn = async (user) => writeFileSync(join(clone, ".npmrc"), await registry.credentialsOf(user));

/** A user's project, which knows no other registry. */
function app(name, manifest) {
  const folder = project(join(scratch, name), manifest);
  const cache = join(scratch, "cache");
  const settings = [
    `registry=${registry.url}`,
    `cache=${cache}`,
    `store-dir=${cache}/store`,
    `cache-dir=${cache}/pnpm`,
  ];
  writeFileSync(join(folder, ".npmrc"), `${settings.join("\n")}\n`);
  return folder;
}
const install = (folder, manager, ...args) =>
  run(folder, manager, "install", `--registry=${registry.url}`, ...args);

/** Each copy of a package that a project holds, as its name and version. */
function installed(folder) {
  const manifests = run(folder, "find", "node_modules", "-name", "package.json").trim().split("\n");
  return manifests
    .map((file) => JSON.parse(read(folder, file)))
    .flatMap(({ name, version }) => (name ? `${name}@${version}` : []))
    .sort();
}
const current = (name) => `@acme/${name}@${manifestOf(name).version}`;

beforeAll(() => appendFileSync(join(clone, ".git/info/exclude"), "\n.npmrc\n"));

describe("the command", () => {
  test.each([
    [[], /--scope and --registry must be given/],
    [["--scope", "@acme"], /--registry must be given/],
    [["--registry", registry.url], /--scope must be given/],
    ...["acme", "@Acme", "@a b", "@acme/", "@"].map((bad) => [
      ["--scope", bad, "--registry", registry.url],
      /--scope must be "@"/,
    ]),
    [["--scope", `@${"a".repeat(210)}`, "--registry", registry.url], /too long/],
    [["--scope", "@acme", "--registry", "localhost"], /--registry must be an http/],
    [
      ["--scope", "@acme", "--registry", registry.url, "--repository", "acme/slices"],
      /--repository must be an http/,
    ],
    [["--scope", "@acme", "--registry", registry.url, "--dryrun"], /Unknown option '--dryrun'/],
  ])("stops at once for bad arguments, case %#", (args, message) => {
    expect(() => typed(...args)).toThrow(message);
    expect(existsSync(join(clone, "node_modules"))).toBe(false);
  });

  test("lists what a run would publish, the core first", async () => {
    const names = namesIn(release("--dry-run"));
    expect([names[0], names.toSorted()]).toEqual(["core-kernels", packageNames]);
    expect(await registry.packument("@acme/core-kernels")).toBeUndefined();
  });

  test("names a package that the registry refuses", async () => {
    await logIn("guest");
    expect(() => release("--repository", `${REPOSITORY}.git`)).toThrow(
      /E403.*publishing @acme\/dedup@[\d.]+ failed/s,
    );
    expect(await registry.packument("@acme/collation")).toBeDefined();
  });

  test("is finished by another run, whatever registry npm has for the scope", async () => {
    await logIn("owner");
    appendFileSync(join(clone, ".npmrc"), `\n@acme:registry=${registry.url}elsewhere/\n`);
    expect(namesIn(release())).toEqual(packageNames.filter((name) => name >= "dedup"));
  });

  test("then has nothing to do, and has changed no file", () => {
    expect(release()).toContain("nothing to publish");
    expect(run(clone, "git", "status", "--porcelain")).toBe("");
  });

  test("has installed none of the tools of the tests", () => {
    const fetched = readdirSync(join(clone, "node_modules/.pnpm"));
    expect(fetched.length).toBeLessThan(200);
    expect(fetched.filter((name) => /hermes|playwright|biome|webpack|vega/.test(name))).toEqual([]);
  });

  test("moves `latest` only forward, and never to a prerelease", async () => {
    const settings = join(scratch, "tags.npmrc");
    writeFileSync(settings, await registry.credentialsOf("tagger"));
    vi.stubEnv("npm_config_userconfig", settings);
    for (const version of ["2.0.0", "2.1.0-beta.0", "1.5.1"]) {
      const folder = project(join(scratch, version), { name: "@acme/tags", version, private: false });
      await publish(folder, { scope: "@acme", registry: registry.url });
    }
    vi.unstubAllEnvs();
    expect((await registry.packument("@acme/tags"))["dist-tags"]).toEqual({
      latest: "2.0.0",
      beta: "2.1.0-beta.0",
      "release-1.5": "1.5.1",
    });
    expect([
      distTagOf("2.10.0", "2.9.0"),
      distTagOf("2.1.0", "2.1.0-rc.1"),
      distTagOf("2.1.0-0", "2.0.0"),
    ]).toEqual(["latest", "latest", "next"]);
  });

  test("is what `npm publish` in a package's folder points to", () => {
    const publishAlone = () =>
      run(join(clone, "packages/dedup"), "npm", "publish", `--registry=${registry.url}`);
    expect(publishAlone).toThrow(/npm run release/);
  });
});

describe("what is published", () => {
  const folder = app("all");
  beforeAll(() => install(folder, "npm", ...packageNames.map((name) => `@acme/${name}`)));
  const published = (name, file = "") => join(folder, "node_modules/@acme", name, file);

  test.each(packageNames)("%s shows the new scope alone, but in registered symbols", (name) => {
    const files = readdirSync(published(name), { recursive: true });
    expect(files).toEqual(
      expect.arrayContaining(["CHANGELOG.md", "LICENSE", "README.md", "dist/index.js.map"]),
    );
    const old = new RegExp(`(?<!Symbol.for\\(\\\\?")${scope}/[a-z]{4}|workspace:|catalog:`);
    const isStale = (file) =>
      statSync(published(name, file)).isFile() && old.test(read(published(name, file)));
    expect(files.filter(isStale)).toEqual([]);
  });

  test("copies from two scopes recognise each other", async () => {
    const theirs = (name) => import(published(name, "dist/index.js"));
    const [{ Chunk }, { collation }] = await Promise.all(["chunk", "collation"].map(theirs));
    const ours = await import("@x/collation");
    expect((await import("@x/chunk")).Chunk.isChunk(Chunk.of(1))).toBe(true);
    expect(Object.getOwnPropertySymbols(collation())).toEqual(Object.getOwnPropertySymbols(ours.collation()));
  });

  test.each(packageNames)("the page of %s is enough to start, and has no dead link", (name) => {
    const page = read(published(name, "README.md"));
    expect(page).toMatch(
      new RegExp(`\nnpm install @acme/${name}\n.*adds [\\d.]+ (to [\\d.]+ )?kB.*\`\`\`ts\n`, "s"),
    );
    const links = Array.from(page.matchAll(/\]\(([^#)][^)#]*)/g), ([, link]) => link);
    // Only the first run named a repository.
    expect(links.length > 0).toBe(name < "dedup");
    for (const link of links)
      expect(existsSync(link.replace(`${REPOSITORY}/blob/HEAD`, clone)), link).toBe(true);
  });

  test("no /lite holds WebAssembly", () => {
    for (const name of liteNames) {
      const lite = published(name, "dist/lite");
      for (const file of readdirSync(lite).filter((each) => /js$/.test(each)))
        expect(read(lite, file), file).not.toMatch(
          /WebAssembly|(from |require\()["']@acme\/[\w/-]+(?<!lite)["']/,
        );
    }
  });
});

describe("a user", () => {
  test.each(["npm", "pnpm"])("installs one package with %s, and gets only it and the core", (manager) => {
    const folder = app(manager);
    install(folder, manager, "@acme/partial-sort");
    expect(installed(folder)).toEqual([current("core-kernels"), current("partial-sort")]);
    expectWorks(folder, "partial-sort", "@acme/partial-sort");
  });

  test("has one core, beside a library that depends on another of the packages", async () => {
    const dependencies = { "@acme/quantile": `^${manifestOf("quantile").version}` };
    const library = app("library", { name: "middle", version: "1.0.0", private: false, dependencies });
    writeFileSync(join(library, "index.js"), 'exports.middle = require("@acme/quantile").median;');
    appendFileSync(join(library, ".npmrc"), await registry.credentialsOf("author"));
    run(library, "npm", "publish", `--registry=${registry.url}`);
    for (const manager of ["npm", "pnpm"]) {
      const folder = app(`with-library-${manager}`);
      install(folder, manager, "middle", "@acme/dedup");
      expect(installed(folder)).toEqual([
        ...["core-kernels", "dedup", "quantile"].map(current),
        "middle@1.0.0",
      ]);
      const use = 'require("middle").middle(require("@acme/dedup").dedup([1, 1, 1, 3]))';
      expect(run(folder, process.execPath, "--print", use)).toBe("2\n");
    }
  });

  test("upgrades one package alone", () => {
    const folder = app("upgrade");
    install(folder, "npm", "@acme/stooge", "@acme/sorted");
    // Changesets that are pending would release other packages too.
    run(clone, "git", "rm", "--quiet", "--ignore-unmatch", ".changeset/*.md");
    writeFileSync(join(clone, ".changeset/test.md"), `---\n"${scope}/stooge": major\n---\n\nA change.\n`);
    run(clone, join(root, "node_modules/.bin/changeset"), "version");
    commitAll(clone);
    expect(namesIn(release())).toEqual(["stooge"]);
    install(folder, "npm", "--prefer-online", "@acme/stooge@latest");
    const next = `@acme/stooge@${Number.parseInt(manifestOf("stooge").version, 10) + 1}.0.0`;
    expect(installed(folder)).toEqual([current("core-kernels"), current("sorted"), next]);
    expectWorks(folder, "stooge", "@acme/stooge");
  });
});
