// A TypeDoc plugin that links the name of each function to its page, on the front page, in the guides and in the packages' pages.
import { Converter, ReflectionKind } from "typedoc";

/** Also the names of options and of built-in methods. They are linked only as calls, or in the front page's tables. */
const AMBIGUOUS = ["compare", "sort"];

/** @param {import("typedoc").Application} app */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const exported = project.getReflectionsByKind(ReflectionKind.Function | ReflectionKind.Variable);
    const pages = new Map(exported.map((reflection) => [reflection.name, reflection]));
    project.readme = linked(project.readme, pages, []);
    // A chunk's members share some names with functions.
    const isOfChunk = ({ name }) => /chunk/i.test(name);
    for (const page of project.documents)
      if (!isOfChunk(page)) page.content = linked(page.content, pages, AMBIGUOUS);
    for (const module of project.getChildrenByKind(ReflectionKind.Module))
      if (module.readme && !isOfChunk(module)) module.readme = linked(module.readme, pages, AMBIGUOUS);
  });
}

function linked(parts, pages, ambiguous) {
  let before = "";
  return parts.map((part) => {
    const [, name, call] = (part.kind === "code" && /^`(\w+)(\(.*\))?`$/.exec(part.text)) || [];
    const isLinked = pages.has(name) && (call || !ambiguous.includes(name)) && isOurs(before);
    before += part.text;
    return isLinked
      ? { kind: "inline-tag", tag: "@linkcode", text: part.text.slice(1, -1), target: pages.get(name) }
      : part;
  });
}

/** Whether a name after this Markdown may be linked. In a table of migrations, all but the second column speak of another library. */
function isOurs(before) {
  const block = before.slice(before.lastIndexOf("\n\n") + 1).trimStart();
  const line = block.slice(block.lastIndexOf("\n") + 1);
  if (line.startsWith("#") || line.endsWith("[")) return false;
  return !block.startsWith("| You have") || line.split("|").length === 3;
}
