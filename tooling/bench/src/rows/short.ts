import type { Row } from "../row.js";
import { jobs } from "../short-jobs.js";

export const uses = [];
export const rows: Row[] = Object.entries(jobs).flatMap(([name, rowOf]) =>
  [8, 100].map((size) => rowOf(`${name} | ${size}`, size)),
);
