import { itself, numberInOrder } from "@x/core-kernels/internal";
import type { Ordering } from "./ordering.js";

/** Holds one item of each source, and finds the first of them in one comparison for each level of a binary tree. */
export class Tournament<T> {
  readonly items: T[];
  /** The same array, where the items are their own keys. */
  private readonly keys: unknown[];
  /** The `numberInOrder` of each key, which decides most pairs without a call. */
  private readonly numbers: number[];
  /** The items that each source has given. */
  readonly counts: number[];
  /** What an error calls each source. */
  private readonly names: string[];
  /** Node `i` holds the winner of `2i` and `2i + 1`. The second half are the sources; `size` stands for none. */
  private readonly tree: number[];
  /** Whether the keys are taken for dates, as the first of them was. */
  private areDates: boolean | undefined;

  constructor(
    private readonly ordering: Ordering,
    private readonly size: number,
  ) {
    this.items = new Array(size).fill(undefined);
    this.keys = ordering.key === itself ? this.items : this.items.slice();
    this.numbers = new Array(size + 1).fill(Infinity);
    this.counts = new Array(size).fill(0);
    this.names = this.counts.map((_count, source) => `sources[${source}]`);
    this.tree = new Array(2 * size + 2).fill(size);
  }

  /** The source of the first item, the earliest of ties; or -1 when none is left. */
  get winner(): number {
    return this.tree[1] === this.size ? -1 : this.tree[1];
  }

  /** Takes a source's next item in place of its last one. */
  enter(source: number, item: T): void {
    const { ordering, items, keys, numbers } = this;
    const index = this.counts[source]++;
    const key = keys === items ? item : ordering.key(item);
    this.areDates ??= key instanceof Date;
    const number = numberInOrder(key, ordering.numberSign, this.areDates);
    if (Number.isNaN(number) && typeof key !== "string") ordering.check(key, this.names[source]);
    if (index && !(numbers[source] <= number) && ordering.compare(keys[source], key) > 0) {
      throw RangeError(
        `${this.names[source]} is not sorted: its item at ${index} belongs before the one at ${index - 1}`,
      );
    }
    items[source] = item;
    if (keys !== items) keys[source] = key;
    numbers[source] = number;
    this.replay(source, source);
  }

  /** Notes that a source has ended. */
  retire(source: number): void {
    this.replay(source, this.size);
  }

  private replay(source: number, entry: number): void {
    const { tree, numbers } = this;
    let node = this.size + source;
    let winner = entry;
    tree[node] = winner;
    for (; node > 1; node >>= 1) {
      const rival = tree[node ^ 1];
      const lead = numbers[winner] - numbers[rival];
      // No processor could predict who wins, so that takes no branch, which saves a quarter of a merge.
      if (Math.abs(lead) > 0) winner ^= (winner ^ rival) & -(lead > 0);
      else if (this.beats(rival, winner)) winner = rival;
      tree[node >> 1] = winner;
    }
  }

  /** For a pair that their numbers do not decide. */
  private beats(a: number, b: number): boolean {
    const isTie = a === this.size || b === this.size || this.numbers[a] === this.numbers[b];
    return ((!isTie && this.ordering.compare(this.keys[a], this.keys[b])) || a - b) < 0;
  }
}
