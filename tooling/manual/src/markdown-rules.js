// Two rules for markdown-it.

/** Also the names of options, of built-in methods and of a chunk's members. They are linked only as calls. */
const AMBIGUOUS = ["compare", "sort", "take"];

/** Gives each cell the heading of its column, for a narrow screen, and marks a table whose cells are mostly figures. */
export function describeTables({ tokens }) {
  for (const [start, table] of tokens.entries()) {
    if (table.type !== "table_open") continue;
    const inside = tokens.slice(
      start,
      tokens.findIndex(({ type }, i) => i > start && type === "table_close"),
    );
    const cells = (type) =>
      inside.flatMap((token, i) => (token.type === type ? [[token, inside[i + 1]]] : []));
    const headings = cells("th_open").map(([, { content }]) => content.replaceAll("`", ""));
    const body = cells("td_open");
    for (const [i, [cell, text]] of body.entries()) {
      cell.attrSet("data-label", headings[i % headings.length]);
      // In a table of migrations, all but the second column speak of another library.
      text.meta = { isForeign: headings[0] === "You have" && i % headings.length !== 1 };
    }
    const figures = body.filter(([, { content }]) => /^[-–\d\s.,()]*(kB)?$/.test(content));
    table.attrSet("class", headings.length > 4 && figures.length >= 0.55 * body.length ? "figures" : "prose");
  }
}

/** Links each name of a function to its page, but for the pages about `Chunk` and the reference, which has its own links. */
export function linkNames(links) {
  return ({ tokens, env, Token }) => {
    if (/chunk|^reference/.test(env.relativePath)) return;
    for (const [i, inline] of tokens.entries()) {
      if (inline.type !== "inline" || inline.meta?.isForeign || tokens[i - 1].type === "heading_open")
        continue;
      inline.children = inline.children.flatMap((token, at, all) => {
        const [, name, call] = (token.type === "code_inline" && /^(\w+)(\(.*\))?$/.exec(token.content)) || [];
        if (!links.has(name) || (!call && AMBIGUOUS.includes(name)) || all[at - 1]?.type === "link_open")
          return token;
        return [
          Object.assign(new Token("link_open", "a", 1), { attrs: [["href", links.get(name)]] }),
          token,
          new Token("link_close", "a", -1),
        ];
      });
    }
  };
}
