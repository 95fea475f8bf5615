import { selectNthByKey, sortUnstableByKey } from "@x/core-kernels";
import { assertArranged, checkTables } from "@x/testkit";
import { expect, test } from "vitest";

test("a sort and a selection take levels", () => {
  checkTables(({ table, levels, defaults, compare, sorted, at }) => {
    assertArranged(sortUnstableByKey([...table], levels, defaults), sorted, 0, table.length, compare);
    expect(compare(selectNthByKey([...table], at, levels, defaults), sorted[at]) || 0).toBe(0);
  });
});
