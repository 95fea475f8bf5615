export { asDate } from "./as-date.js";
export { asListed } from "./as-listed.js";
export { asNumber } from "./as-number.js";
export { asText } from "./as-text.js";
export { asTime } from "./as-time.js";
export { atPath } from "./at-path.js";
export type { CellKey, DateFields } from "./types.js";
