import { naturalOrder } from "@x/testkit";

export const ties = (a, b) => naturalOrder(a, b) === 0;
export const oracle = (v) => Array.from(v).filter((x, i) => i === 0 || !ties(x, v[i - 1]));
