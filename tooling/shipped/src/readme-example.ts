import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@x/checks/workspace";
import { cities, comparatorOf } from "@x/testkit";

/** Every thirteenth city, rated by its population. Small places have no rating. */
const rows = cities()
  .filter((_city, i) => i % 13 === 0)
  .slice(0, 10_000)
  .map(({ name, population }) => ({ city: name, rating: Math.floor(population / 2000) || null }));

/** The README's first example as a program that sorts real rows and prints their cities, and what it must print. */
export function readmeExample(
  subpath: "" | "/lite",
  hasIntl: boolean,
): { source: string; expected: string[] } {
  const [, example] = /^```ts\n(.*?)^```/ms.exec(readFileSync(join(root, "README.md"), "utf8")) as string[];
  const source = example
    .replace(
      /const rows = \[.*?\];/s,
      () => `const rows = JSON.parse(${JSON.stringify(JSON.stringify(rows))});`,
    )
    .replace(/^(.*); \/\/ =>.*/m, "console.log(JSON.stringify($1));")
    .replace(/(?<="@[\w-]+\/[\w-]+)"/g, `${subpath}"`)
    .replace(/, compare: collation\(.*?\)/, hasIntl ? "$&" : "");
  const compare = comparatorOf<(typeof rows)[number]>([
    { key: (row) => row.rating, descending: true },
    { key: (row) => row.city, compare: hasIntl ? new Intl.Collator("de").compare : undefined },
  ]);
  return { source, expected: [...rows].sort(compare).map((row) => row.city) };
}
