// What the accelerators of the sibling packages build on.

export { isOrdinary } from "../arrays/kinds.js";
export { keepGeneric, read } from "./arrays/generic-access.js";
export { looksIntegral } from "./arrays/looks-integral.js";
export { overwriteOrUndo, type Replaced } from "./arrays/overwrite.js";
export { laneFlags } from "./flags.js";
export { nameOf } from "./name-of.js";
export { type SelectRanks, withDoubles } from "./numbers/ranks.js";
export { RANKER, type Ranker } from "./ranker.js";
export { compileWasm } from "./runtime/compile-wasm.js";
export { ownCopy } from "./runtime/own-copy.js";
