import { stoogeSortByKey } from "@x/stooge";
import { assertArranged, checkTables } from "@x/testkit";
import { expect, test } from "vitest";

test("a stooge sort takes levels", () => {
  checkTables(({ table, levels, defaults, compare }) => {
    const few = table.slice(0, 12);
    assertArranged(
      stoogeSortByKey([...few], levels, defaults),
      few.toSorted(compare),
      0,
      few.length,
      compare,
    );
  });
});

test("a key may be a name", () => expect(stoogeSortByKey(["aa", "b"], "length")).toEqual(["b", "aa"]));
