// The helpers from npm. The build makes one small file of them, of which each form of key loads its own instance.
export { bisectLeft, bisector, least, median, rank, sum } from "d3-array";
export { maxBy, minBy } from "es-toolkit";
export { default as sortedUniqBy } from "lodash/sortedUniqBy.js";
export { default as quickselect } from "quickselect";
export { takeFirstBy } from "remeda";
