export { Chunk } from "./chunk.js";
