import { dedup } from "@x/dedup";
import lodash from "lodash";
import { randomArray, word } from "../inputs.js";
import { dedupLoop } from "../peers.js";
import { type Row, row, whole } from "../row.js";

export const rows: Row[] = [
  row({
    name: "dedup, 1M sorted integers, half repeats",
    size: 1_000_000,
    hasLite: true,
    input(n, seed) {
      let value = 0;
      return randomArray(n, seed, (random) => (random() < 0.5 ? value : ++value));
    },
    ours: (v) => dedup(v),
    peers: { lodash: (v) => lodash.sortedUniq(v), loop: dedupLoop },
    answer: whole,
  }),
  row({
    name: "dedup, 200k strings, half repeats",
    size: 200_000,
    hasLite: true,
    input(n, seed) {
      let value = "";
      return randomArray(n, seed, (random) => (value = random() < 0.5 ? value : word(random)));
    },
    ours: (v) => dedup(v),
    peers: { lodash: (v) => lodash.sortedUniq(v), loop: dedupLoop },
    answer: whole,
  }),
];
