import { readFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import MagicString from "magic-string";
import ts from "typescript";

/**
 * Engines record types per function, so a copy of a loop that meets one kind of array, or one callback, stays fast
 * whatever the other copies meet. An attribute on an import asks for such copies; the type checker sees one source.
 *
 * - `with { copy: "name" }` gives the module an instance of its own under that name.
 * - `with { copyDeep: "name" }` does the same for all that it imports, and so on, but for `checks.ts` and `comparator.ts`.
 * - `with { repeat: "16" }` gives, in place of each imported value, a list of it from so many instances of the module.
 * @type {import("esbuild").Plugin}
 */
export const kernelCopies = {
  name: "kernel-copies",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir, pluginData }) => {
      const [file, own] = specifier.split("?");
      const path = resolve(resolveDir, file.replace(/\.js$/, ".ts"));
      const request =
        own ?? (/^(checks|comparator)\.ts$/.test(basename(path)) ? undefined : pluginData?.inherited);
      return request ? { path, suffix: `?${request}` } : undefined;
    });
    build.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
      const request = new URLSearchParams(suffix);
      if (request.has("repeat")) return { contents: repetition(path, request), loader: "js" };
      const source = ts.createSourceFile(path, await readFile(path, "utf8"), ts.ScriptTarget.Latest, true);
      const inherited = request.has("copyDeep") && suffix.slice(1);
      return { contents: withQueries(source), loader: "ts", pluginData: { inherited } };
    });
  },
};

/** The text with each attribute as a query, and a map back. To esbuild, a module imported with and without one would be two. */
function withQueries(source) {
  const edited = new MagicString(source.text);
  for (const declaration of source.statements.filter(ts.isImportDeclaration)) {
    const { moduleSpecifier, attributes } = declaration;
    if (attributes)
      edited.update(moduleSpecifier.getStart(), attributes.end, JSON.stringify(specifierOf(declaration)));
  }
  if (!edited.hasChanged()) return source.text;
  const map = edited.generateMap({
    source: basename(source.fileName),
    includeContent: true,
    hires: "boundary",
  });
  return `${edited}\n//# sourceMappingURL=${map.toUrl()}`;
}

function specifierOf(declaration) {
  const { moduleSpecifier, attributes, importClause } = declaration;
  const request = attributes.elements.map(({ name, value }) => `${name.text}=${value.text}`).join("&");
  if (!/^(copy=\w+|copyDeep=\w+|repeat=[1-9]\d*)$/.test(request) || !moduleSpecifier.text.startsWith(".")) {
    throw new Error(
      `expected one of copy, copyDeep and repeat on a relative import: ${declaration.getText()}`,
    );
  }
  const names = importClause.namedBindings.elements.map(({ name, propertyName = name }) => propertyName.text);
  return `${moduleSpecifier.text}?${request}${request.startsWith("repeat") ? `&names=${names}` : ""}`;
}

/** A module that exports each of the `names` as a list of its copies. */
function repetition(path, request) {
  const times = request.get("repeat");
  const lines = request
    .get("names")
    .split(",")
    .flatMap((name) => {
      const copies = Array.from({ length: times }, (_, i) => `${name}${i}`);
      return [
        ...copies.map(
          (copy, i) => `import { ${name} as ${copy} } from "./${basename(path)}?copy=${i}of${times}";`,
        ),
        `export const ${name} = [${copies}];`,
      ];
    });
  return lines.join("\n");
}
