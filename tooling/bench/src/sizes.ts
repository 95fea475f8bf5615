import { fileURLToPath } from "node:url";
import { gzippedSize, sizeBudgets } from "@x/testkit/bundles";
import type { Table } from "./table.js";

/** Each import, with its bytes in the default build and in `/lite`. */
export function sizes(): Table {
  const folder = fileURLToPath(new URL(".", import.meta.url));
  const bytes = (name: string, from: string): string => gzippedSize(name, from, folder).toLocaleString("en");
  return sizeBudgets.map(([name, from, , lite]) => [
    name,
    bytes(name, from),
    lite ? bytes(name, `${from}/lite`) : "",
  ]);
}
