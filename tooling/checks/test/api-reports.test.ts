// Fails on any change to a public type. After a deliberate one, `vitest run api-reports -u` renews the reports.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { checksFolder, packageNames, root, scope } from "../src/workspace.js";

const temporary = join(checksFolder, "generated/api");
mkdirSync(temporary, { recursive: true });

const entries = [...packageNames.map((name) => [name, "index"]), ["core-kernels", "internal"]];
const additionalEntryPoints = entries.map(([name, entry]) =>
  join(root, "packages", name, `dist/${entry}.d.ts`),
);
/** One program serves all reports. */
let compilerState: CompilerState | undefined;

function reportOf(name, entry) {
  const projectFolder = join(root, "packages", name);
  const mainEntryPointFilePath = join(projectFolder, `dist/${entry}.d.ts`);
  const reportFileName = `${name}-${entry}`;
  const compilerOptions = { module: "preserve", moduleResolution: "bundler", target: "es2022", types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [mainEntryPointFilePath] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName,
        reportFolder: temporary,
        reportTempFolder: temporary,
      },
    },
  });
  compilerState ??= CompilerState.create(config, { additionalEntryPoints });
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  return readFileSync(join(temporary, `${reportFileName}.api.md`), "utf8");
}

test.each(entries)("the API of %s, entry %s, is as reported", async (name, entry) => {
  const report = reportOf(name, entry);
  await expect(report).toMatchFileSnapshot(join(root, `packages/${name}/api/${entry}.api.md`));
  expect(report).not.toMatch(/\(undocumented\)\nexport (function|const|type|interface) (?!Chunk:)/);
  // A bundler makes up such names where two declarations have the same.
  expect(report).not.toMatch(/\w(\$|_)\d\b/);
});

// API Extractor leaves global declarations out.
test("the methods of stooge are as reported", async () => {
  const declarations = readFileSync(join(root, "packages/stooge/dist/methods.d.ts"), "utf8");
  const report = `## API Report File for "${scope}/stooge/methods"\n\n\`\`\`ts\n${declarations.slice(declarations.indexOf("declare global"))}\`\`\`\n`;
  await expect(report).toMatchFileSnapshot(join(root, "packages/stooge/api/methods.api.md"));
});
