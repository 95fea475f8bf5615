// What the sibling packages build on. It follows semver like the main entry, because each sibling is
// upgraded alone, but it checks no arguments and is not meant for applications.
export { reject, rejectFrozen } from "./arguments/errors.js";
export { checkFunction, checkIterable, checkOptions, checkResult, checkSlice } from "./arguments/inputs.js";
export { checkLevel } from "./arguments/level.js";
export { type CheckedOrder, checkKeyOrder, checkOrder } from "./arguments/order.js";
export { checkPosition, checkRange } from "./arguments/positions.js";
export { keepGeneric, read, swap } from "./arrays/generic-access.js";
export { looksIntegral } from "./arrays/looks-integral.js";
export { overwrite } from "./arrays/overwrite.js";
export { plainView } from "./arrays/plain-view.js";
export type { Lanes } from "./arrays/slice.js";
export { isFrozen, isSlice, isTyped } from "./arrays/slice.js";
export { snapshot } from "./arrays/snapshot.js";
export { arrangeBy } from "./by-comparator.js";
export { arrangeByKey, itself } from "./by-key.js";
export { sortByLevels } from "./by-levels.js";
export { arrange } from "./by-natural-order.js";
export type { Level } from "./columns/column.js";
export { gather, identity, permute } from "./columns/permute.js";
export { selectPositions } from "./columns/select-positions.js";
export { sortPositions } from "./columns/sort-positions.js";
export { checkDepth, checkSortable, compareInOrder, isDate, isMissing } from "./natural-order.js";
export { laneFlags, laneType } from "./numeric/lane-kinds.js";
export { ownCopy } from "./own-copy.js";
export { compileWasm } from "./wasm-loader.js";
