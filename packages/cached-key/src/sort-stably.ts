import type { Comparator } from "@x/core-kernels";
import { checkResult } from "@x/core-kernels/internal";
import { Failure } from "./failures.js";

/** The engine's sort of a private array, throwing a `Failure` in place of what `compare` throws. */
export function sortStably<T>(items: T[], compare: Comparator<T>): void {
  if (items.includes(undefined as T)) {
    // The engine would keep these from the comparator.
    const boxes = items.map((item) => ({ item }));
    sortStably(boxes, (a, b) => compare(a.item, b.item));
    for (let i = 0; i < items.length; i++) items[i] = boxes[i].item;
    return;
  }
  items.sort((a, b) => {
    let result: unknown;
    try {
      result = compare(a, b);
    } catch (error) {
      throw new Failure(error, -1);
    }
    return typeof result === "number" ? result : checkResult(result);
  });
}
