// VitePress's local search, taught the words that people use for a job or know from another library.

const WORDS = {
  argsortColumns: "columnar, lexsort, arrow",
  asDate: "parse date, timestamp",
  asNumber: "parse number, currency, file size",
  atPath: "nested, _.get",
  Chunk: "rope, undo history, byte buffer, BufferList, immutable list",
  collation: "localeCompare, alphabetical, language, locale, accents, natural sort",
  dedup: "unique, distinct, duplicates, _.sortedUniq, _.uniq",
  kLargestByKey: "top ten, top k, top n, best, highest, nlargest",
  kSmallestByKey: "bottom ten, bottom n, lowest, nsmallest",
  lowerBound: "bisect, bisectLeft, _.sortedIndex",
  lowerBounds: "searchsorted",
  maxByKey: "_.maxBy, greatest, argmax",
  minByKey: "_.minBy, least, argmin",
  quantile: "percentile, percentiles, quartile, p95, p99",
  runsByKey: "_.groupBy, chunk_by",
  selectNth: "quickselect, nth_element",
  sortedSliceByKey: "page, paging, pagination, limit, offset",
  toSortedByCachedKey:
    "sort by a column, two columns, several columns, multiple keys, sort a table, _.orderBy, _.sortBy",
};

// VitePress sends the functions of `miniSearch` to the browser as text, so they can use nothing outside themselves.
// A whole query is also one term that starts with "=". Only the page that it names, or whose words it is among, has that.
const miniSearch = {
  searchOptions: {
    tokenize(query) {
      const words = query.replace(/^\s*_\./, "lodash ").match(/[\p{L}\d]+/gu);
      // "top 5" asks what "top n" does, and "sort by date" what "sort by a column" does.
      const phrase = words
        ?.join(" ")
        .replace(/\b\d+\b/g, "n")
        .replace(/^(sort|order)( \w+)? by .+/i, "sort by a column");
      return words ? [...words, `=${phrase.replaceAll(" ", "")}`] : [];
    },
    prefix: (term) => term[0] !== "=",
    fuzzy: (term) => term[0] !== "=" && 0.2,
    boostDocument: (_id, term) => (term[0] === "=" ? 1000 : 1),
  },
};

/** @param {string[]} names Those of all exports. */
export function searchOf(names) {
  for (const name of Object.keys(WORDS))
    if (!names.includes(name)) throw Error(`there is no function ${name} for its search words`);
  function _render(source, env, markdown) {
    const name = /^reference.*\/(\w+)\.md$/.exec(env.relativePath)?.[1];
    if (!name || name === "README") return name ? "" : markdown.render(source, env);
    const words = WORDS[name]?.split(", ") ?? [];
    const phrases = words.flatMap((word) => [
      word.replace("_.", "lodash"),
      names.includes(word.slice(2)) ? "" : word,
    ]);
    const exact = [name, ...phrases].map((phrase) => phrase && `=${phrase.replace(/[^a-z\d]/gi, "")}`);
    // A function is one result, and not one for each of its headings.
    const page = name === "Chunk" ? source : source.replace(/^##+ /gm, "");
    return markdown.render(page.replace(/^# .*\n/, `$&\n${[...words, ...exact].join(" ")}\n`), env);
  }
  return { provider: "local", options: { _render, miniSearch } };
}
