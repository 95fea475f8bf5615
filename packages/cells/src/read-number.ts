import { reject } from "@x/core-kernels/internal/lite";
import { asTyped } from "./typed-text.js";

/** No engine reads a longer bigint in linear time. */
const MAX_UNITS = 10_000;
/** A currency symbol, with the letters of a country before it or as letters alone; or a per cent sign. */
const SYMBOL = /(?:US|CA?|AU?|NZ|HK|MX|NT|CN|JP|R|S)?\p{Sc}|[%٪％]|kr\.?|zł|Kč|Ft|CHF/u;
/** What may stand around the digits, once the symbol is "$" and there are no spaces: a sign, or a pair of brackets. */
const AROUND = /^(?:[+-]?\$?#|\$[+-]#|[+-]?#\$|\(\$?#\)|\$\(#\)|\(#\$\)|\(#\)\$)$/;

interface Separators {
  /** Each lists the characters that may stand for it. */
  group: string;
  decimal: string;
  /** The digits in each group before the last: two in India. */
  groupSize: number;
}

function separatorsOf(locale: string): Separators {
  if (locale === "en") return { group: ",", decimal: ".", groupSize: 3 };
  if (typeof locale !== "string") reject("locale", "a language tag", locale);
  // Intl would fall back on the host's own locale.
  if (!Intl.NumberFormat.supportedLocalesOf(locale).length)
    reject("locale", "one that Intl knows", locale, RangeError);
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" } as object)
    .format(1e9 + 0.5)
    .split(/\d+/);
  const own = (asTyped(new Intl.NumberFormat(locale).format(1e9 + 0.5)) as string).split(/\d+/);
  const [group, decimal] = [1, own.length - 2].map((i) => parts[i] + own[i]);
  return { group: group.replace(/['’]/, "'’"), decimal, groupSize: own.length > 6 ? 2 : 3 };
}

/** Reads a number as people write it in `locale`: `null` from text without a digit, `undefined` from text that does not fit. */
export function numberReader(locale: string): (text: string) => number | bigint | null | undefined {
  const { group, decimal, groupSize } = separatorsOf(locale);
  const grouped = (size: number): string =>
    `[1-9]\\d{0,${size - 1}}(?:[${group}]\\d{${size}})*[${group}]\\d{3}`;
  const digits = new RegExp(
    `(?=[${decimal}]?\\d)(${grouped(3)}|${grouped(groupSize)}|\\d*)(?:[${decimal}](\\d*))?(e[+-]?\\d+)?`,
    "i",
  );
  const plain = decimal[0] === "." ? /^-?\d{1,15}(?:\.\d+)?$/ : /^-?\d{1,15}$/;

  return (cell) => {
    if (plain.test(cell)) return Number(cell);
    const text = asTyped(cell);
    if (text === null) return null;
    const bare = text.replace(SYMBOL, "$$");
    const match = bare.length > MAX_UNITS ? null : digits.exec(bare);
    const around = match && bare.replace(match[0], "#").replace(/ /g, "");
    if (!around || !AROUND.test(around)) return undefined;
    const [, whole, fraction = "", exponent = ""] = match;
    const integer = (/[-(]/.test(around) ? "-0" : "0") + whole.replace(/\D/g, "");
    const number = Number(`${integer}.${fraction}${exponent}`);
    const isHuge = !exponent && !/[1-9]/.test(fraction) && Math.abs(number) >= 2 ** 53;
    if (isHuge && !/^-?0+9007199254740992$/.test(integer)) return BigInt(integer);
    return Number.isFinite(number) ? number : undefined;
  };
}
