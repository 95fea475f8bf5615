// What each type of column means: its level of a sort, the code for that level, and what to say of a cell that does not fit.
import { asDate, asNumber, asText, asTime } from "@x/cells";
import { collation } from "@x/collation";
import { NUMBER_FORMATS, TYPES } from "./choices.js";
import type { Column, Reading, Row } from "./types.js";
import { quoted } from "./words.js";

export interface Level {
  key: (row: Row) => string | number | bigint | null;
  compare?: (a: unknown, b: unknown) => number;
  /** The fields of this level, as code for rows that are objects. */
  code: string;
}

/** @param reading - A built-in table has none. */
export function levelOf(
  { name, type }: Column,
  index: number,
  reading: Reading | undefined,
  language: string,
): Level {
  const code = (maker: string, ...args: unknown[]): string =>
    `key: ${maker}(${[name, ...args].map((each) => JSON.stringify(each) ?? "undefined").join(", ")})`;
  switch (type) {
    case "value":
      return { key: (row) => row[index] as number | null, code: `key: ${JSON.stringify(name)}` };
    case "text":
      return {
        key: asText(index),
        compare: collation(language),
        code: `${code("asText")}, compare: collation("${language}")`,
      };
    case "number":
      return { key: asNumber(index, reading?.numbers), code: code("asNumber", reading?.numbers) };
    case "time":
      return { key: asTime(index), code: code("asTime") };
    default: {
      const fields = type === "date" ? undefined : type;
      return {
        key: asDate(index, fields, reading?.firstYear),
        code: code("asDate", fields, reading?.firstYear),
      };
    }
  }
}

/** The cause and the fix, in the page's words, for what a key has thrown. */
export function faultOf({ type }: Column, cell: string, { numbers }: Reading, { message }: Error): string {
  const choose = `Choose "${TYPES.dmy}" or "${TYPES.mdy}" as the column's type.`;
  if (message.includes("ambiguous")) return `day and month are ambiguous in ${quoted(cell)}. ${choose}`;
  if (message.includes("the fields")) return `${quoted(cell)} has its year last. ${choose}`;
  if (type === "number")
    return `${quoted(cell)} is no ${NUMBER_FORMATS[numbers].name} number. Choose another format of numbers, or another type.`;
  const order = { dmy: " with its day first", mdy: " with its month first" }[type as string] ?? "";
  return `${quoted(cell)} is no ${type === "time" ? "time of day" : `real date${order}`}. Choose another type.`;
}
