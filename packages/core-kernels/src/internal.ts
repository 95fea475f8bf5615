// What the sibling packages build on. It follows semver like the main entry, because each sibling is
// upgraded alone, but it checks no arguments and is not meant for applications.

export * from "./accelerators/for-siblings.js";
export * from "./internal-plain.js";
