import { argsort } from "@x/cached-key";
import { expect, test } from "vitest";

test.each([0, 1, 2500, 4999])("rows in the opposite order stay stable, with a tie at %i", (tieAt) => {
  for (const descending of [false, true]) {
    const sign = descending ? -1 : 1;
    // Position 0 has no row before it, so that input has no tie.
    const values = Array.from({ length: 5000 }, (_, i) => sign * (9000 - (i && i === tieAt ? i - 1 : i)));
    const expected = values.map((_, i) => i).sort((a, b) => sign * (values[a] - values[b]));
    for (const keys of [(x) => x, [(x) => x >> 6, (x) => x & 63]])
      expect(Array.from(argsort(values, keys, { descending }))).toEqual(expected);
  }
});
