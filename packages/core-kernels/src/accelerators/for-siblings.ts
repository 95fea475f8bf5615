// What the accelerators of the sibling packages build on.

export { withDoubles } from "./numbers/ranks.js";
export { ownReader } from "./own-reader.js";
export { RANKER, type Ranker } from "./ranker.js";
export { laneFlags } from "./wasm/flags.js";
export { instantiate } from "./wasm/instantiate.js";
