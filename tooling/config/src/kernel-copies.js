import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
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
      const contents = edits.reduceRight(
        (text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end),
        source.text,
      );
      return { contents, loader: "ts", pluginData: { inherited: attribute === "copyFolder" && request } };
    });
  },
};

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
  const replacement = JSON.stringify(`${moduleSpecifier.text}?${request}`);
  return [{ start: moduleSpecifier.getStart(), end: attributes.end, replacement }];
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
  return {
    start: element.getStart(),
    end: element.end,
    replacement: Array(times).fill(element.getText()).join(),
  };
}
