// What the visitor can choose from, each with its label.
import type { ColumnType } from "./types.js";

export const SEPARATORS: Record<string, string> = { "": "none", ";": ";", "\t": "tab", "|": "|", ",": "," };

/** By a locale that has the format. */
export const NUMBER_FORMATS: Record<string, { name: string; example: string }> = {
  en: { name: "English", example: "1,234.5" },
  de: { name: "German", example: "1.234,5" },
  fr: { name: "French", example: "1 234,5" },
  "de-CH": { name: "Swiss", example: "1'234.5" },
  "en-IN": { name: "Indian", example: "1,23,456.7" },
};

export const TYPES: Record<Exclude<ColumnType, "value">, string> = {
  text: "Text",
  number: "Number",
  date: "Date",
  dmy: "Day first",
  mdy: "Month first",
  time: "Time",
};

export const FIRST_YEAR = 1950;

/** The built-in tables, by name, each with the index of the column that it is first sorted by, downward. */
export const FIRST_SORTS: Record<string, number> = { films: 1, flights: 2, cities: 2 };
