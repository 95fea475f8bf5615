// What a single cell can be read as.
import { asDate, asNumber, asTime } from "@x/cells";
import { FIRST_YEAR, NUMBER_FORMATS } from "../choices.js";

export type Kind = "number" | "date" | "time";
export type Reader = (cell: string) => number | bigint | null;

export const numberReaders: Record<string, Reader> = Object.fromEntries(
  Object.keys(NUMBER_FORMATS).map((locale) => [locale, asNumber(undefined, locale)]),
);
export const dateReaders: Record<"dmy" | "mdy", Reader> = {
  dmy: asDate(undefined, "dmy", FIRST_YEAR),
  mdy: asDate(undefined, "mdy", FIRST_YEAR),
};

const readers: [Kind, Reader[]][] = [
  ["number", Object.values(numberReaders)],
  ["date", Object.values(dateReaders)],
  ["time", [asTime()]],
];

/** The value of a cell; `null` if it counts as blank, and `undefined` if it does not fit. */
export function tryReading(read: Reader, cell: string): ReturnType<Reader> | undefined {
  try {
    return read(cell);
  } catch {
    return undefined;
  }
}

/** `undefined` for text. */
export function kindOf(cell: string): Kind | undefined {
  return readers.find(([, all]) => all.some((read) => (tryReading(read, cell) ?? null) !== null))?.[0];
}

/** Whether a cell is empty, or has a usual mark for a missing value. It then says nothing about its column. */
export function isVacant(cell = ""): boolean {
  return /^(|n\.?\/?a\.?|nan|null|none|[-–—?.]+|#[^\d\s]\S*|err:\d+)$/i.test(cell.trim());
}
