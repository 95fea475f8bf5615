// A TypeDoc plugin that names and orders the pages as a reader expects.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Converter, JSX, MinimalSourceFile, ReflectionKind } from "typedoc";

/** @param {import("typedoc").Application} app */
export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) asPackage(module, converter);
    for (const page of project.documents) page.name = takeTitle(page.content);
    // TypeScript needs the usual overload last, and a reader needs it first.
    for (const { signatures } of project.getReflectionsByKind(ReflectionKind.Function)) {
      signatures.sort((a, b) => hasExample(b) - hasExample(a));
    }
  });
  renderer.hooks.on("sidebar.begin", (context) =>
    JSX.createElement(
      "p",
      null,
      JSX.createElement("a", { href: context.relativeURL("playground/index.html") }, "Playground"),
    ),
  );
}

const hasExample = (signature) => Number(!!signature.comment?.getTag("@example"));

/** Gives a module the name that it is imported by, and its package's README. */
function asPackage(module, converter) {
  const [folder, , subpath] = module.name.split("/");
  module.name = subpath ? `@x/${folder}/${subpath}` : `@x/${folder}`;
  // A module that adds methods to arrays exports the global `Array` too.
  for (const global of subpath ? module.getChildrenByKind(ReflectionKind.Variable) : [])
    module.project.removeReflection(global);
  if (subpath) return;
  const path = fileURLToPath(new URL(`../../../packages/${folder}/README.md`, import.meta.url));
  const { files } = module.project;
  module.readme = converter.parseRawComment(
    new MinimalSourceFile(readFileSync(path, "utf8"), path),
    files,
  ).content;
  takeTitle(module.readme);
  files.registerReflection(path, module);
}

/** Removes the first heading from a page, since the theme adds its own, and returns it. */
function takeTitle([first]) {
  const [line, title] = first.text.match(/^# (.*)\n/);
  first.text = first.text.slice(line.length);
  return title;
}
