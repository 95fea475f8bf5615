// A TypeDoc plugin that names and orders the pages as a reader expects.

import { readFileSync } from "node:fs";
import { scope } from "@x/config/workspace";
import { Converter, JSX, PageEvent, ReflectionKind } from "typedoc";
import { partsOf, pathOf } from "./markdown.js";

/** @param {import("typedoc").Application} app */
export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) asPackage(module, converter);
    for (const page of project.documents) page.name = takeTitle(page.content);
    project.readme = withPlayground(project.readme);
  });
  // From a file, a browser refuses to load icons from another file. TypeDoc's script puts them into the page anyway.
  renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents.replace(/href="[^"#]*icons\.svg#/g, 'href="#');
  });
  renderer.hooks.on("sidebar.begin", (context) =>
    JSX.createElement(
      "p",
      null,
      JSX.createElement("a", { href: context.relativeURL("playground/index.html") }, "Playground"),
    ),
  );
}

/** The README is also read where there is no built playground to link to. */
function withPlayground([first, ...rest]) {
  const invitation =
    "Try it on a long table, or on a CSV file of your own, in the [playground](playground/index.html).";
  return [{ ...first, text: first.text.replace(/^# .*\n/, `$&\n${invitation}\n`) }, ...rest];
}

/** Gives a module the name that it is imported by, and its package's README. */
function asPackage(module, converter) {
  const [folder, , subpath] = module.name.split("/");
  module.name = subpath ? `${scope}/${folder}/${subpath}` : `${scope}/${folder}`;
  // A module that adds methods to arrays exports the global `Array` too.
  for (const global of subpath ? module.getChildrenByKind(ReflectionKind.Variable) : [])
    module.project.removeReflection(global);
  if (subpath) return;
  const file = `packages/${folder}/README.md`;
  module.readme = partsOf(readFileSync(pathOf(file), "utf8"), converter, module.project, file);
  takeTitle(module.readme);
  module.project.files.registerReflection(pathOf(file), module);
}

/** Removes the first heading from a page, since the theme adds its own, and returns it. */
function takeTitle([first]) {
  const [line, title] = first.text.match(/^# (.*)\n/);
  first.text = first.text.slice(line.length);
  return title;
}
