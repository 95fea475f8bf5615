// Prints the bytes that an undo history holds once every version has been read. Its argument names a library.
import { randomArray } from "./inputs.js";
import { HISTORY_SIZE, historyOf, libraries, readAll, VERSIONS } from "./sequences.js";

function held(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const library = libraries[process.argv[2]];
const values = randomArray(HISTORY_SIZE, 1, (random) => (random() * HISTORY_SIZE) | 0);
const before = held();
const versions = historyOf(library, values, VERSIONS);
readAll(library, versions, HISTORY_SIZE);
// The last use keeps the history and its input alive until here.
console.log(held() - before, versions.length, values.length);
