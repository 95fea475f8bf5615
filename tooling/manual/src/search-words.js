// A TypeDoc plugin that lets the search find a function by the words that people know for its job.
import { IndexEvent, ReflectionKind } from "typedoc";

const WORDS = {
  argsortColumns: "columnar lexsort arrow",
  asDate: "csv parse timestamp",
  asNumber: "csv parse currency",
  atPath: "nested _.get",
  collation: "localeCompare alphabetical language locale accents",
  dedup: "unique distinct duplicates _.sortedUniq _.uniq",
  kLargestByKey: "top ten top-k best highest leaderboard",
  kSmallestByKey: "bottom lowest",
  lowerBound: "bisect _.sortedIndex",
  lowerBounds: "searchsorted histogram",
  maxByKey: "_.maxBy greatest",
  minByKey: "_.minBy least",
  quantile: "percentile percentiles quartile p95 p99",
  runsByKey: "groupBy",
  sortedSliceByKey: "page paging pagination limit offset",
  toSortedByCachedKey: "two columns several multiple table _.orderBy _.sortBy",
};

/** Far above the weight of a name, part of which any short word matches. */
const WEIGHT = 1000;

/** @param {import("typedoc").Application} app */
export function load({ renderer, logger }) {
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => {
    Object.assign(event.searchFieldWeights, { words: WEIGHT, call: event.searchFieldWeights.name });
    const unused = new Set(Object.keys(WORDS));
    for (const [i, reflection] of event.searchResults.entries()) {
      if (!reflection.kindOf(ReflectionKind.Function | ReflectionKind.Method)) continue;
      // For a name that is typed with brackets. The index trims those from the ends of a word, but not an underscore.
      event.searchFields[i].call = `${reflection.name}()_`;
      if (reflection.kindOf(ReflectionKind.Function) && unused.delete(reflection.name))
        event.searchFields[i].words = WORDS[reflection.name];
    }
    for (const name of unused) logger.warn(`there is no function ${name} for its search words`);
  });
}
