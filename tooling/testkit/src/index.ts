export * from "./arbitraries.js";
export * from "./assertions.js";
export * from "./comparators.js";
export * from "./datasets.js";
export * from "./key-columns.js";
export * from "./oracle.js";
export * from "./patterns.js";
export * from "./typed-arrays.js";
