import { readFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import MagicString, { Bundle } from "magic-string";
import ts from "typescript";

/**
 * Engines record types per function, so a copy of a loop that meets one kind of array, or one callback, stays fast
 * whatever the other copies meet. An attribute on an import asks for such copies; the type checker sees one source.
 *
 * - `with { copy: "name" }` gives the module an instance of its own under that name.
 * - `with { copyFolder: "name" }` does the same for all that the module imports from its own folder.
 * - `with { repeat: "16" }` repeats the one element of the array that the module exports.
 * @type {import("esbuild").Plugin}
 */
export const kernelCopies = {
  name: "kernel-copies",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir, pluginData }) => {
      const [file, own] = specifier.split("?");
      const path = resolve(resolveDir, file.replace(/\.js$/, ".ts"));
      const request = own ?? (dirname(path) === resolveDir ? pluginData?.inherited : undefined);
      return request ? { path, suffix: `?${request}` } : undefined;
    });
    build.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
      const source = ts.createSourceFile(path, await readFile(path, "utf8"), ts.ScriptTarget.Latest, true);
      const request = suffix.slice(1);
      const [attribute, value] = request.split("=");
      const edits = source.statements.filter(ts.isImportDeclaration).flatMap(attributeToQuery);
      if (attribute === "repeat") edits.push(repetition(source, Number(value)));
      const contents = edits.length ? withSourceMap(source, edits) : source.text;
      return { contents, loader: "ts", pluginData: { inherited: attribute === "copyFolder" && request } };
    });
  },
};

/** Replaces each edit's range by its `text`, or else repeats it, and maps every copy back to the file as it is written. */
function withSourceMap(source, edits) {
  const original = new MagicString(source.text, { filename: basename(source.fileName) });
  const output = new Bundle({ separator: "" });
  let from = 0;
  for (const { start, end, text, times = 0 } of edits) {
    output.addSource(original.snip(from, start)).append(text ?? "");
    for (let i = 0; i < times; i++) output.append(i ? "," : "").addSource(original.snip(start, end));
    from = end;
  }
  output.addSource(original.snip(from, source.text.length));
  const map = output.generateMap({ includeContent: true, hires: "boundary" });
  return `${output}\n//# sourceMappingURL=${map.toUrl()}`;
}

/** The attribute has to go: to esbuild, a module imported with and without it would be two modules. */
function attributeToQuery(declaration) {
  const { moduleSpecifier, attributes } = declaration;
  if (!attributes) return [];
  const request = attributes.elements.map(({ name, value }) => `${name.text}=${value.text}`).join("&");
  if (!/^(copy=\w+|copyFolder=\w+|repeat=[1-9]\d*)$/.test(request) || !moduleSpecifier.text.startsWith(".")) {
    throw new Error(
      `expected one of copy, copyFolder and repeat on a relative import: ${declaration.getText()}`,
    );
  }
  const text = JSON.stringify(`${moduleSpecifier.text}?${request}`);
  return [{ start: moduleSpecifier.getStart(), end: attributes.end, text }];
}

function repetition(source, times) {
  const arrays = source.statements
    .filter(
      (node) => ts.isVariableStatement(node) && node.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword,
    )
    .flatMap((node) => node.declarationList.declarations.map(({ initializer }) => initializer))
    .filter((node) => node && ts.isArrayLiteralExpression(node));
  if (arrays.length !== 1 || arrays[0].elements.length !== 1) {
    throw new Error(
      `${source.fileName} must export exactly one array literal, of one element, to be repeated`,
    );
  }
  const [element] = arrays[0].elements;
  return { start: element.getStart(), end: element.end, times };
}
