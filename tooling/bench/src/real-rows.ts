import { cities, flights, zipCodes } from "@x/datasets";
import { arrayOf, picks, randomSource } from "@x/testkit/patterns";
import { logNormal, randomArray } from "./inputs.js";

/** A fresh array of the first `n` rows of a table that is read once. */
function firstOf<T>(load: () => T[]): (n: number) => T[] {
  let table: T[] | undefined;
  return (n) => {
    table ??= load();
    return table.slice(0, n);
  };
}

/** In a seeded random order, and laid out in memory as a parser leaves rows. */
function shuffled<T>(rows: T[]): T[] {
  const random = randomSource(1);
  for (let i = rows.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [rows[i], rows[j]] = [rows[j], rows[i]];
  }
  return JSON.parse(JSON.stringify(rows));
}

function fileNames(n: number): string[] {
  const random = randomSource(2);
  const stems = picks(["IMG_", "report-", "Chapter ", "scan", "v1."], n, 3);
  const kinds = picks([".jpg", ".pdf", " (2).txt"], n, 4);
  return shuffled(arrayOf(n, (i) => `${stems[i]}${Math.floor(random() * 1e6)}${kinds[i]}`));
}

/** Words that differ only in their accents. Canadian French compares those backward, so a guess is useless. */
function accents(n: number): string[] {
  const random = randomSource(2);
  return shuffled(arrayOf(n, () => arrayOf(10, () => "eéèêë"[Math.floor(random() * 5)]).join("")));
}

export const tables = {
  latencies: firstOf(() => randomArray(1_000_000, 1, logNormal)),
  zipCodes: firstOf(zipCodes),
  fileNames: firstOf(() => fileNames(100_000)),
  accents: firstOf(() => accents(30_000)),
  flights: firstOf(flights),
  cities: firstOf(() => shuffled(cities())),
};
