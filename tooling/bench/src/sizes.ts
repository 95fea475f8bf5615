import { fileURLToPath } from "node:url";
import { gzippedSize, sizeBudgets } from "@x/testkit/bundles";
import type { Table } from "./store.js";

export function sizes(): Table {
  const folder = fileURLToPath(new URL(".", import.meta.url));
  const bytes = (count: number): string => count.toLocaleString("en");
  return sizeBudgets.map(([name, from, budget]) => [
    name,
    bytes(gzippedSize(name, from, folder)),
    bytes(budget),
  ]);
}
