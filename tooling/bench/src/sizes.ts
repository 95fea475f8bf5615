import { fileURLToPath } from "node:url";
import { gzippedSize, minifiedSize, sizeCeilings } from "@x/testkit/bundles";
import type { Table } from "./table.js";

/** Each import, with its bytes in the default build and in `/lite`: gzipped, and then only minified. */
export function sizes(): Table {
  const folder = fileURLToPath(new URL(".", import.meta.url));
  return sizeCeilings.map(([name, from, , lite]) => [
    name,
    ...[gzippedSize, minifiedSize].flatMap((sizeOf) => [
      sizeOf(name, from, folder).toLocaleString("en"),
      lite ? sizeOf(name, `${from}/lite`, folder).toLocaleString("en") : "",
    ]),
  ]);
}
