import { cityNames, fileNames, frenchAccents, zipNames } from "../first/jobs.js";
import { tables } from "../real-rows.js";
import { jobRow, type Row } from "../row.js";

export const uses = ["cached-key"];

export const rows: Row[] = [
  jobRow("collation, 135k cities, beside localeCompare", cityNames, tables.cities, 135_000),
  jobRow("collation, 42k zip codes, beside localeCompare", zipNames, tables.zipCodes, 42_049),
  jobRow("collation, 100k file names, numeric", fileNames, tables.fileNames, 100_000),
  jobRow("collation, 30k words that defeat the guess", frenchAccents, tables.accents, 30_000),
];
