// The short calls at lengths on both sides of every threshold, to find a hole between two paths.
import type { Row } from "../row.js";
import { jobs } from "../short-jobs.js";

const LENGTHS = [2, 3, 5, 9, 16, 32, 47, 49, 63, 64, 128, 255, 256, 512, 1000];

export const uses = [];
export const rows: Row[] = Object.entries(jobs).flatMap(([name, rowOf]) =>
  LENGTHS.map((size) => ({ ...rowOf(`${name} | ${size}`, size), family: name, isSlow: true })),
);
