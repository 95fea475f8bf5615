// What each type of column means: its level of a sort, the code for that level, and what to say of a cell that does not fit.
import { asDate, asNumber, asText, asTime } from "@x/cells";
import { collation } from "@x/collation";
import type { ColumnType, Row } from "./types.js";
import { quoted } from "./words.js";

export type TextType = Exclude<ColumnType, "value">;

export const TYPES: Record<TextType, string> = {
  text: "Text",
  number: "Number",
  date: "Date",
  dmy: "Day first",
  mdy: "Month first",
  time: "Time",
};

/** A year of two digits is one of the hundred from this one on. */
const FIRST_YEAR = 1950;

export interface Level {
  key: (row: Row) => string | number | bigint | null;
  compare?: (a: unknown, b: unknown) => number;
  /** The fields of this level, as code. */
  code: string;
}

/** @param name - What the code calls the cell: the name of a property, or an index. */
export function levelOf(
  type: ColumnType,
  index: number,
  locale: string,
  name: string | number = index,
): Level {
  const code = (maker: string, ...args: unknown[]): string =>
    `key: ${maker}(${[name, ...args].map((each) => JSON.stringify(each) ?? "undefined").join(", ")})`;
  switch (type) {
    case "value":
      return { key: (row) => row[index] as number | null, code: `key: ${JSON.stringify(name)}` };
    case "text":
      return {
        key: asText(index),
        compare: collation(locale),
        code: `${code("asText")}, compare: collation("${locale}")`,
      };
    case "number":
      return { key: asNumber(index, locale), code: code("asNumber", locale) };
    case "time":
      return { key: asTime(index), code: code("asTime") };
    default: {
      const fields = type === "date" ? undefined : type;
      return { key: asDate(index, fields, FIRST_YEAR), code: code("asDate", fields, FIRST_YEAR) };
    }
  }
}

export function misfit(cell: unknown, type: ColumnType, locale: string): string {
  const kinds: Partial<Record<ColumnType, string>> = {
    number: `number in ${new Intl.DisplayNames("en", { type: "language" }).of(locale)}`,
    date: "date with its year first or an English month name",
    dmy: "date with its day first",
    mdy: "date with its month first",
    time: "time of day",
  };
  return `${quoted(`${cell}`)} is no ${kinds[type]}`;
}
