// What the sibling packages build on. It follows semver like the main entry, because each sibling is
// upgraded alone, but it checks no arguments and is not meant for applications.

export { arrangeByKey, checkLevel, checkOrder, selectPositions, sortPositions } from "./adapters.js";
export { reject, rejectFrozen } from "./arguments/errors.js";
export { checkedAtFirstCall, checkNotKey } from "./arguments/habits.js";
export { checkFunction, checkIterable, checkOptions, checkResult } from "./arguments/inputs.js";
export { type CheckedOrder, checkKeyOrder, checkNaturalOrder } from "./arguments/order.js";
export { checkArrayLength, checkPosition, checkRange } from "./arguments/positions.js";
export type { LevelOf, Levels, SortableKey } from "./arguments/types.js";
export { keepGeneric, read, swap } from "./arrays/generic-access.js";
export { insertAt } from "./arrays/insert.js";
export type { Lanes } from "./arrays/kinds.js";
export { isFrozen, isOrdinary, isPlainArray, isSlice, isTyped } from "./arrays/kinds.js";
export { looksIntegral } from "./arrays/looks-integral.js";
export { isManaged, SAFE_STEP, spliceOnce } from "./arrays/managed.js";
export { checkSlice, open } from "./arrays/open.js";
export { overwrite, overwriteOrUndo, type Replaced } from "./arrays/overwrite.js";
export { gather, identity, permute } from "./arrays/permute.js";
export { plainView } from "./arrays/plain-view.js";
export { reorderManaged } from "./arrays/reorder-managed.js";
export { snapshot, snapshotAll, snapshotRange } from "./arrays/snapshot.js";
export {
  argsortByLevels,
  arrangeByLevels,
  sliceByLevels,
  sortByLevels,
  toSortedByLevels,
} from "./by-levels.js";
export { arrangeBy } from "./comparator/index.js";
export { type SelectRanks, withDoubles } from "./numbers/ranks.js";
export { laneFlags, laneType } from "./order/flags.js";
export {
  type CheckedLevel as Level,
  checkLevels,
  compareKeys,
  itself,
  keysOf,
} from "./order/levels.js";
export { checkDepth, checkSortable, compareInOrder, isDate, isMissing } from "./order/natural.js";
export { RANKER, type Ranker } from "./order/ranker.js";
export { compileWasm } from "./runtime/compile-wasm.js";
export { ownCopy } from "./runtime/own-copy.js";
export { arrange } from "./select-nth.js";
