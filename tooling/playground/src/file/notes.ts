// What a visitor should know about the way their file was read.
import { NUMBER_FORMATS } from "../choices.js";
import { levelOf } from "../column-types.js";
import type { Column, Reading } from "../types.js";
import { counted, quoted } from "../words.js";
import { isRival } from "./guess-types.js";
import { dateReaders, numberReaders, tryReading } from "./kinds.js";
import type { FileRecord } from "./records.js";

/** A stray separator moves the cells after it to other columns. */
export function noteOnLongRows(records: FileRecord[], headerWidth: number): string[] {
  const long = records.filter(({ cells }) => cells.length > headerWidth);
  if (!long.length) return [];
  return [
    `More cells than the header names: ${counted(long.length, "row")}, the first on line ${long[0].line}. They are in columns of their own.`,
  ];
}

export function noteOnBlanks(
  records: FileRecord[],
  column: Column,
  index: number,
  reading: Reading,
): string[] {
  if (column.type === "text") return [];
  const { key } = levelOf(column, 0, reading, "en");
  const blanks = records.filter(({ cells }) => {
    const cell = cells[index]?.trim();
    // Reading every cell would take as long as a sort. Only these can be blank.
    return (
      cell &&
      /^\D*$|^(#|0000-|\p{L}+:)/u.test(cell) &&
      tryReading((text) => key([text]) as number, cell) === null
    );
  });
  if (!blanks.length) return [];
  const [{ cells, line }] = blanks;
  return [
    `Column ${quoted(column.name)}: ${counted(blanks.length, "cell")} counted as blank, such as ${quoted(cells[index])} on line ${line}.`,
  ];
}

/** Says so if the cells fit another reading that gives another order. */
export function noteOnDoubt({ name, type }: Column, sample: string[], { numbers }: Reading): string[] {
  const start = `Column ${quoted(name)} fits two readings that give different orders:`;
  if (type === "number") {
    const rival = Object.keys(NUMBER_FORMATS).find((locale) =>
      isRival(numberReaders[numbers], numberReaders[locale], sample),
    );
    const isSound = sample.every((cell) => tryReading(numberReaders[numbers], cell) !== undefined);
    return rival && isSound
      ? [`${start} ${NUMBER_FORMATS[numbers].name} and ${NUMBER_FORMATS[rival].name} numbers.`]
      : [];
  }
  const { dmy, mdy } = dateReaders;
  const isAmbiguous = /^(date|dmy|mdy)$/.test(type) && isRival(dmy, mdy, sample) && isRival(mdy, dmy, sample);
  return isAmbiguous ? [`${start} day and month are ambiguous. Choose its type below its heading.`] : [];
}
