// Papa Parse's own guess of the separator is misled by a title, and by decimal commas.
import { SEPARATORS } from "../choices.js";
import { kindOf } from "./kinds.js";
import { type FileRecord, recordsOf } from "./records.js";
import { countOf, mostCommon } from "./tally.js";

/** The separator and the header are found among so many records. */
export const PREVIEW = 50;

/** The separator that Excel names on a first line of its own. */
export function declaredSeparator(text: string): string | undefined {
  return /^"?sep=(.)"?[,;\t]*\n/i.exec(text)?.[1];
}

/** The one that splits the most records alike, or "" for a file of one column. Of two that do as well, a comma loses. */
export function guessSeparator(text: string): string {
  const scores = Object.keys(SEPARATORS).map((separator) => ({
    separator,
    score: separator ? scoreOf(recordsOf(text, separator, PREVIEW), separator) : 0,
  }));
  return (
    declaredSeparator(text) ??
    scores.reduce((best, each) => (each.score > best.score ? each : best)).separator
  );
}

function scoreOf(records: FileRecord[], separator: string): number {
  const split = records.filter(({ isSplit }) => isSplit);
  // Lines above the first that is split may be titles.
  if (
    split.length <= (records.length - records.indexOf(split[0])) / 2 ||
    (split.length === 1 && records.length > 2)
  )
    return 0;
  const isOneValue = ({ cells }: FileRecord): boolean => !!kindOf(cells.join(separator));
  if (separator === "," && !records[0].isSplit && split.every(isOneValue)) return 0;
  // Blank cells at the end are gone, so a record that is shorter than most counts too, but for less.
  const widths = split.map(({ cells }) => cells.length);
  const broken = records.filter(({ hasOpenQuote }) => hasOpenQuote).length;
  return (
    split.length +
    countOf(widths, mostCommon(widths)) / (2 * split.length) -
    broken / 2 -
    (separator === "," ? 0.5 : 0)
  );
}
