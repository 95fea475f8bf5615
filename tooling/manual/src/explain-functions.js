// A TypeDoc plugin that makes a function's page enough to use it: how to import it, and what each argument means.
import { scope } from "@x/config/workspace";
import { Comment, Converter, ReflectionKind } from "typedoc";
import { explanationOf } from "./arguments.js";
import { partsOf } from "./markdown.js";

/** @param {import("typedoc").Application} app */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const parts = (text) => partsOf(text, converter, project);
    const exported = project.getReflectionsByKind(ReflectionKind.Function | ReflectionKind.Variable);
    for (const reflection of exported) {
      const [{ comment, parameters = [] }] = reflection.signatures ?? [reflection];
      if (!comment) continue;
      comment.summary = [
        ...withLinkToOrder(comment.summary, parts),
        { kind: "text", text: "\n\n" },
        ...parts(importsOf(reflection)),
      ];
      for (const parameter of parameters) {
        const explanation = explanationOf(parameter, reflection);
        if (explanation && !parameter.comment)
          parameter.comment = new Comment(withLinkToOrder(parts(explanation), parts));
      }
    }
  });
}

function importsOf({ name, parent }) {
  const line = (from) => `import { ${name} } from "${from}";`;
  const fromGit = parent.name.replace(`${scope}/`, `${scope}/slices/`);
  return `\`\`\`ts\n${line(fromGit)} // installed from git\n${line(parent.name)} // from a tarball\n\`\`\``;
}

function withLinkToOrder(summary, parts) {
  return summary.flatMap((part) => {
    const [, before, words, after] =
      (part.kind === "text" && /^(.*?)(natural\s+order)(.*)$/is.exec(part.text)) || [];
    if (!words) return [part];
    return [
      { kind: "text", text: before },
      ...parts(`[${words}](docs/ordering.md#natural-order)`),
      { kind: "text", text: after },
    ];
  });
}
