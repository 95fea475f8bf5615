// A TypeDoc plugin that makes the page of an export enough to use it, and fails the build where a part is missing.
import { kilobytes } from "@x/config/package-page";
import { sizesOf } from "@x/config/sizes";
import { scope } from "@x/config/workspace";
import { Comment, Converter, ReflectionKind } from "typedoc";
import { MarkdownPageEvent } from "typedoc-plugin-markdown";

/** @param {import("typedoc").Application} app */
export function load({ converter, renderer, logger }) {
  const sizes = new Map();
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      [module.name] = module.name.split("/");
      for (const size of sizesOf(module.name)) sizes.set(size.name, size);
    }
    joinChunk(project);
  });
  converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const fault of faultsOf(project)) logger.warn(fault);
  });

  renderer.on(MarkdownPageEvent.END, (page) => {
    // A signature shows these already.
    page.contents = page.contents
      .replace(
        /^(?:#+ Returns|#+ Type Parameters|## Extends)\n.*?(?=^(?:##? |#+ (?:Parameters|Throws|Call Signature)|\*\*\*)|$(?!\n))/gms,
        "",
      )
      .replace(/^"(Chunk\.\w+|\[Symbol.iterator\])"/gm, "$1")
      .replace(/natural\sorder/, "[$&](../../../docs/ordering.md#natural-order)");
    const size =
      page.model.kindOf(ReflectionKind.Function | ReflectionKind.Interface) && sizes.get(page.model.name);
    if (size)
      page.contents = page.contents.replace(/^# .*\n/, `$&\n${startOf(page.model.parent.name, size)}\n`);
  });
}

function startOf(folder, { name, bytes, lite }) {
  const from = `${scope}/${folder}`;
  const smaller = lite ? `, or ${kilobytes(lite)} kB from \`${from}/lite\`` : "";
  return `\`\`\`ts\nimport { ${name} } from "${from}";\n\`\`\`\n
From [${from}](../../../packages/${folder}/index.md). It adds ${kilobytes(bytes)} kB to a bundle, minified and gzipped${smaller}.`;
}

/** `Chunk` is a type and a value. The members of both go on one page. */
function joinChunk(project) {
  const [type, value] = [ReflectionKind.Interface, ReflectionKind.Variable].map((kind) =>
    project.getReflectionsByKind(kind).find(({ name }) => name === "Chunk"),
  );
  for (const member of value.type.declaration.children.splice(0)) {
    for (const each of [member, ...member.signatures]) each.name = `Chunk.${each.name}`;
    member.parent = type;
    type.addChild(member);
  }
  value.parent.removeChild(value);
  for (const member of type.children) showAsCalled(member);
}

/** A caller writes `Symbol.iterator`, and passes no `this`. The type parameter that goes with `this` becomes its constraint. */
function showAsCalled(member) {
  if (member.name === "[iterator]")
    for (const each of [member, ...member.signatures]) each.name = "[Symbol.iterator]";
  for (const signature of member.signatures ?? []) {
    if (signature.parameters?.[0]?.name !== "this") continue;
    signature.parameters.shift();
    signature.type = signature.parameters[0].type = signature.typeParameters[0].type;
    signature.typeParameters = undefined;
  }
}

function* faultsOf(project) {
  for (const { name, kind, parent, comment: own, signatures } of project.getReflectionsByKind(
    ReflectionKind.Function | ReflectionKind.SomeMember,
  )) {
    const isFunction = kind === ReflectionKind.Function;
    if (!isFunction && parent.name !== "Chunk") continue;
    const { comment = own, parameters = [] } = signatures?.[0] ?? {};
    const summary = Comment.combineDisplayParts(comment?.summary);
    if (isFunction && /^(The )?(\{@link|`)/.test(summary)) yield `${name} starts by naming another function`;
    if (!summary.includes("O(")) yield `${name} lacks a cost, such as O(n)`;
    for (const tag of isFunction ? ["@throws", "@example"] : ["@group"])
      if (!(comment?.getTag(tag) ?? own?.getTag(tag))) yield `${name} lacks ${tag}`;
    for (const parameter of parameters)
      if (!parameter.comment) yield `${name} does not explain ${parameter.name}`;
  }
}
