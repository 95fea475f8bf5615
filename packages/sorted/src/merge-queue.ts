import { numberInOrder } from "@x/core-kernels/internal";
import type { Ordering } from "./ordering.js";

/** The one item of a source that waits for its turn. */
export interface Head<T> {
  readonly source: number;
  /** The position of `item` in its source. */
  index: number;
  item: T;
  key: unknown;
  /** The `numberInOrder` of `key`, which decides most pairs without a call. */
  number: number;
}

/** The heads of the sources that have not ended, as a binary heap. Of those that tie, the earliest source comes first. */
export class MergeQueue<T> {
  readonly heads: Head<T>[] = [];
  /** Whether the keys are taken for dates, as the first of them was. */
  private areDates = false;

  constructor(private readonly ordering: Ordering) {}

  /** Takes the first item of a source. */
  add(source: number, item: T): void {
    const { heads } = this;
    const key = this.ordering.key(item);
    if (!heads.length) this.areDates = key instanceof Date;
    const head = { source, index: 0, item, key, number: this.numberOf(key, source) };
    let at = heads.length;
    for (; at > 0 && this.isBefore(head, heads[(at - 1) >> 1]); at = (at - 1) >> 1)
      heads[at] = heads[(at - 1) >> 1];
    heads[at] = head;
  }

  /** Takes the item that follows the first head in its source. */
  replaceFirst(item: T): void {
    const { ordering } = this;
    const head = this.heads[0];
    const { key: lastKey, number: lastNumber } = head;
    const key = ordering.key(item);
    const number = this.numberOf(key, head.source);
    head.index++;
    head.item = item;
    head.key = key;
    head.number = number;
    // An item that comes after another head comes after the last item too.
    if (this.sink(head) || lastNumber <= number || !(ordering.compare(lastKey, key) > 0)) return;
    throw RangeError(
      `sources[${head.source}] is not sorted: its item at ${head.index} belongs before the one at ${head.index - 1}`,
    );
  }

  /** Notes that the source of the first head has ended. */
  removeFirst(): void {
    const last = this.heads.pop() as Head<T>;
    if (!this.heads.length) return;
    this.heads[0] = last;
    this.sink(last);
  }

  private numberOf(key: unknown, source: number): number {
    const number = numberInOrder(key, this.ordering.numberSign, this.areDates);
    if (Number.isNaN(number) && typeof key !== "string") this.ordering.check(key, source);
    return number;
  }

  /** Moves the first head down to its place. False if it stays the first. */
  private sink(head: Head<T>): boolean {
    const { heads } = this;
    let at = 0;
    for (let child = 1; child < heads.length; child = 2 * at + 1) {
      if (child + 1 < heads.length && this.isBefore(heads[child + 1], heads[child])) child++;
      if (!this.isBefore(heads[child], head)) break;
      heads[at] = heads[child];
      heads[child] = head;
      at = child;
    }
    return at > 0;
  }

  private isBefore(a: Head<T>, b: Head<T>): boolean {
    const lead = a.number - b.number;
    return ((Number.isNaN(lead) ? this.ordering.compare(a.key, b.key) : lead) || a.source - b.source) < 0;
  }
}
