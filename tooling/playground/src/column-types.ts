// What each type of column means: its level of a sort, the code for that level, and how it is recognised.
import { asDate, asNumber, asText } from "@x/cells";
import { collation } from "@x/collation";
import type { Column, ColumnType, Row } from "./types.js";

export interface Level {
  key: (row: Row) => string | number | bigint | null;
  compare?: (a: unknown, b: unknown) => number;
}

interface Meaning {
  label: string;
  level(name: string, locale: string): Level;
  /** The fields of that level, as code. Its arguments are quoted already. */
  code(name: string, locale: string): string;
}

function date(label: string, fields?: "dmy" | "mdy"): Meaning {
  return {
    label,
    level: (name) => ({ key: asDate(name, fields) }),
    code: (name) => `key: asDate(${name}${fields ? `, "${fields}"` : ""})`,
  };
}

const MEANINGS: Record<ColumnType, Meaning> = {
  value: {
    label: "Value",
    level: (name) => ({ key: (row) => row[name] as number | null }),
    code: (name) => `key: ${name}`,
  },
  text: {
    label: "Text",
    level: (name, locale) => ({ key: asText(name), compare: collation(locale) }),
    code: (name, locale) => `key: asText(${name}), compare: collation(${locale})`,
  },
  number: {
    label: "Number",
    level: (name, locale) => ({ key: asNumber(name, locale) }),
    code: (name, locale) => `key: asNumber(${name}, ${locale})`,
  },
  date: date("Date"),
  dmy: date("Date, day first", "dmy"),
  mdy: date("Date, month first", "mdy"),
};

/** The types that a column of text may be given, each with its label. */
export const TYPES_OF_TEXT: [ColumnType, string][] = (["text", "number", "date", "dmy", "mdy"] as const).map(
  (type) => [type, MEANINGS[type].label],
);

export function levelOf({ name, type }: Column, locale: string): Level {
  return MEANINGS[type].level(name, locale);
}

export function codeOfLevel({ name, type }: Column, locale: string): string {
  return MEANINGS[type].code(JSON.stringify(name), JSON.stringify(locale));
}

/** Cells that are tried, spread over the whole column. */
const SAMPLES = 200;

/**
 * The type that fits most of a column's cells. Where day and month cannot be told apart it is "date", and where a number
 * needs another locale it is "number": the sort then asks the visitor.
 */
export function guessType(rows: Row[], name: string): ColumnType {
  const filled = rows.filter((row) => asText(name)(row));
  const sample = filled.filter((_row, i) => i % Math.ceil(filled.length / SAMPLES) === 0);
  const fitting = (type: ColumnType, locale = "en"): number => {
    const { key } = levelOf({ name, type }, locale);
    return sample.filter((row) => canRead(key, row)).length;
  };
  const isMost = (count: number): boolean => count > 0 && count >= sample.length / 2;
  if (["en", "de", "fr", "de-CH"].some((locale) => isMost(fitting("number", locale)))) return "number";
  const [dmy, mdy] = [fitting("dmy"), fitting("mdy")];
  if (!isMost(Math.max(dmy, mdy))) return "text";
  return dmy === mdy ? "date" : dmy > mdy ? "dmy" : "mdy";
}

function canRead(key: Level["key"], row: Row): boolean {
  try {
    return key(row) !== null;
  } catch {
    return false;
  }
}
