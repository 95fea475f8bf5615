// What the accelerators of the sibling packages build on.

export { isOrdinary } from "../arrays/kinds.js";
export { keepGeneric, read } from "./arrays/generic-access.js";
export { looksIntegral } from "./arrays/looks-integral.js";
export { overwriteOrUndo, type Replaced } from "./arrays/overwrite.js";
export { nameOf } from "./name-of.js";
export { withDoubles } from "./numbers/ranks.js";
export { ownCopy, repeated } from "./own-copy.js";
export { RANKER, type Ranker } from "./ranker.js";
export { laneFlags } from "./wasm/flags.js";
export { instantiate } from "./wasm/instantiate.js";
