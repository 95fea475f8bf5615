// Asks the TypeScript compiler about lines of a user's code.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageNames, root, scope } from "@x/checks/workspace";

const require = createRequire(import.meta.url);
export const compilers = { oldest: require("typescript-5.0"), current: require("typescript") };

const FILE = join(root, "tooling/frameworks/user.ts");

/** Imports every function of the packages that `text` calls. */
function importsFor(text) {
  return packageNames.map((name) => {
    const report = readFileSync(join(root, "packages", name, "api/index.api.md"), "utf8");
    const names = new Set(
      Array.from(report.matchAll(/^export (?:function|const) (\w+)/gm), ([, each]) => each),
    );
    const used = [...names].filter((each) => new RegExp(`\\b${each}\\b`).test(text));
    return `import { ${used} } from "${scope}/${name}";`;
  });
}

/** Compiles `lines` after `preamble`. */
export function compile(ts, preamble, lines) {
  const imports = importsFor(lines.join("\n"));
  const head = `${imports.join("")} import "${scope}/stooge/methods";\n${preamble}\n`;
  const text = head + lines.join("\n");
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: "es2022",
      lib: ["es2022"],
      module: "esnext",
      moduleResolution: "bundler",
      types: [],
    },
    root,
  );
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => "",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const program = service.getProgram();
  const file = program.getSourceFile(FILE);
  const firstLine = head.split("\n").length - 1;
  const indexAt = (position) => file.getLineAndCharacterOfPosition(position).line - firstLine;

  const results = lines.map((line) => ({ line, errors: [] }));
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    if (indexAt(start) < 0) throw Error(`in the preamble: ${message}`);
    results[indexAt(start)].errors.push(message);
  }
  const hover = (i) =>
    service.getQuickInfoAtPosition(FILE, file.getPositionOfLineAndCharacter(firstLine + i, 0));
  return { results, hover };
}
