import { asTyped, Char, isDigit, isLetter, lowerCase } from "./characters.js";

/** A double holds any number of so many digits exactly, and any power of ten up to this one. */
const EXACT_DIGITS = 15;
const EXACT_EXPONENT = 22;

/** A place in the text of a cell. Each `take` method moves on only if it finds what it is asked for. */
export class Scanner {
  /** The text as it would be typed: trimmed, with single spaces and ASCII digits. `None` follows it. */
  private codes = new Int32Array(0);
  at = 0;
  end = 0;

  load(text: string): this {
    if (this.codes.length <= text.length) this.codes = new Int32Array(2 * text.length + 1);
    const { codes } = this;
    let end = 0;
    for (let i = 0; i < text.length; i++) {
      let code = text.charCodeAt(i);
      if (code < Char.Space || code > Char.Tilde) {
        code = text.codePointAt(i) as number;
        if (code > 0xffff) i++;
        code = asTyped(code);
      }
      if (code === Char.Space ? end > 0 && codes[end - 1] !== code : code !== Char.None) codes[end++] = code;
    }
    if (end > 0 && codes[end - 1] === Char.Space) end--;
    codes[end] = Char.None;
    this.at = 0;
    this.end = end;
    return this;
  }

  /** The code at a place up to `end`. */
  codeAt(at: number): number {
    return this.codes[at];
  }

  peek(): number {
    return this.codes[this.at];
  }

  isAtEnd(): boolean {
    return this.at === this.end;
  }

  take(code: number): boolean {
    if (this.codes[this.at] !== code) return false;
    this.at++;
    return true;
  }

  /** Goes back to `at`, for a part that has not been found after all. */
  backTo(at: number): false {
    this.at = at;
    return false;
  }

  /** The next character, in lower case if it is a letter. */
  peekLetter(): number {
    return lowerCase(this.codes[this.at]);
  }

  /** Takes a `letter`, which is in lower case, in any case. */
  takeLetter(letter: number): boolean {
    if (this.peekLetter() !== letter) return false;
    this.at++;
    return true;
  }

  /** Takes `letters`, which are in lower case, in any case. */
  takeLetters(letters: string): boolean {
    for (let i = 0; i < letters.length; i++)
      if (lowerCase(this.codes[this.at + i]) !== letters.charCodeAt(i)) return false;
    this.at += letters.length;
    return true;
  }

  /** The same, where no more letters follow. */
  takeWord(word: string): boolean {
    const start = this.at;
    return this.takeLetters(word) && (!isLetter(this.peek()) || this.backTo(start));
  }

  takeInfinity(): boolean {
    return this.take(Char.Infinity) || this.takeWord("inf") || this.takeWord("infinity");
  }

  countDigits(): number {
    let end = this.at;
    while (isDigit(this.codes[end])) end++;
    return end - this.at;
  }

  countLetters(): number {
    let end = this.at;
    while (isLetter(this.codes[end])) end++;
    return end - this.at;
  }

  /** The value of the next `count` characters, which are digits. */
  takeDigits(count: number): number {
    const { codes, at } = this;
    let value = 0;
    for (let i = at; i < at + count; i++) value = 10 * value + codes[i] - Char.Zero;
    this.at = at + count;
    return value;
  }

  /** The value of the character `ahead` places on, if it is a digit; or -1. All before it must lie within the text. */
  digitAt(ahead: number): number {
    const code = this.codes[this.at + ahead];
    return isDigit(code) ? code - Char.Zero : -1;
  }

  /** The value of one or two digits, where no more follow; or -1. */
  takeSmallNumber(): number {
    const first = this.digitAt(0);
    if (first < 0) return -1;
    const second = this.digitAt(1);
    if (second >= 0 && this.digitAt(2) >= 0) return -1;
    this.at += second < 0 ? 1 : 2;
    return second < 0 ? first : 10 * first + second;
  }

  /** The double that is nearest to the digits in `[from, to)` times ten to the `exponent`. Other characters are passed over. */
  decimal(from: number, to: number, exponent: number): number {
    if (to - from > EXACT_DIGITS || Math.abs(exponent) > EXACT_EXPONENT)
      return Number(`${this.digitsOf(from, to)}e${exponent}`);
    let value = 0;
    for (let at = from; at < to; at++)
      if (isDigit(this.codes[at])) value = 10 * value + this.codes[at] - Char.Zero;
    // With both exact, one operation rounds once (Clinger).
    let power = 1;
    for (let i = Math.abs(exponent); i > 0; i--) power *= 10;
    return exponent < 0 ? value / power : value * power;
  }

  digitsOf(from: number, to: number): string {
    return this.textOf(from, to).replace(/\D/g, "");
  }

  /**
   * The text in `[from, to)`.
   *
   * @param likely - What it is likely to be, which spares making a string.
   */
  textOf(from = 0, to: number = this.end, likely = ""): string {
    let same = 0;
    while (same < likely.length && likely.charCodeAt(same) === this.codes[from + same]) same++;
    return same === likely.length && from + same === to
      ? likely
      : String.fromCodePoint(...this.codes.subarray(from, to));
  }
}

/** `text` as the scanner sees it. */
export function typedText(text: string): string {
  return new Scanner().load(text).textOf();
}
