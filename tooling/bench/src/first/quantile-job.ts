// Apart from the other jobs, since the peer's module builds tables as it loads, which no bundler can drop.
import { quantile } from "@x/quantile";
import { quantile as simpleQuantile } from "simple-statistics";
import type { Job } from "./jobs.js";

export const SHARES = [0.25, 0.5, 0.75, 0.9, 0.99];

export const quantiles: Job<number> = {
  ours: (values) => quantile(values, SHARES),
  peer: (values) => simpleQuantile(values, SHARES),
};
