// The value of a numeral, once its separators are known.

import { Char, isDash, isDigit } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";
import type { Separators } from "./separators.js";
import type { Unit } from "./units.js";

/** Past this, any number is 0 or infinite. */
const MAX_EXPONENT = 1e6;

/** The value of the numeral in `[from, to)`, without a sign; `NaN` if it does not fit the `separators`. */
export function numeralValue(
  scanner: Scanner,
  from: number,
  to: number,
  separators: Separators,
  unit?: Unit,
): number | bigint {
  scanner.at = from;
  if (!takeWholePart(scanner, to, separators)) return NaN;
  const wholeEnd = scanner.at;
  const hasMark = wholeEnd < to && separators.decimal.includes(scanner.peek());
  if (hasMark) scanner.at++;
  const decimals = hasMark ? scanner.countDigits() : 0;
  scanner.at += decimals;
  const digitsEnd = scanner.at;
  const hasExponent = digitsEnd < to && scanner.takeLetter(Char.E);
  const exponent = hasExponent ? takeExponent(scanner) : 0;
  if (scanner.at !== to) return NaN;

  // With the point put in last, "1.1 KiB" rounds only once.
  if (unit && unit.factor !== 1)
    return (scanner.decimal(from, digitsEnd, exponent) * unit.factor) / 10 ** decimals;
  const value = scanner.decimal(from, digitsEnd, exponent - decimals + (unit?.exponent ?? 0));
  if (value < 2 ** 53 || unit || hasExponent || /[1-9]/.test(scanner.textOf(wholeEnd, digitsEnd)))
    return value;
  const whole = BigInt(scanner.digitsOf(from, wholeEnd));
  return whole > 2 ** 53 ? whole : value;
}

/** Takes digits alone, or in groups. False if the groups have other sizes than threes and those of the locale. */
function takeWholePart(scanner: Scanner, to: number, { group, size, lastSize }: Separators): boolean {
  const startsWithZero = scanner.peek() === Char.Zero;
  let digits = scanner.countDigits();
  scanner.at += digits;
  if (scanner.at === to || !group.includes(scanner.peek())) return true;
  if (startsWithZero || !digits) return false;
  let isInThrees = digits <= 3;
  let isLocal = digits <= size;
  for (let isLast = false; !isLast; ) {
    scanner.at++;
    digits = scanner.countDigits();
    scanner.at += digits;
    isLast = scanner.at === to || !group.includes(scanner.peek());
    isInThrees &&= digits === 3;
    isLocal &&= digits === (isLast ? lastSize : size);
  }
  return isInThrees || isLocal;
}

function takeExponent(scanner: Scanner): number {
  const sign = isDash(scanner.peek()) ? -1 : 1;
  if (!isDigit(scanner.peek())) scanner.at++;
  return sign * Math.min(scanner.takeDigits(scanner.countDigits()), MAX_EXPONENT);
}
