import lodash from "lodash";
import { FORMS } from "./jobs/forms.js";
import { orders } from "./jobs/orders.js";
import type { Row } from "./row.js";

/** Each form of key gets its own instance of the module, so that its loops meet no other key, as those of an application. */
async function jobRows(family?: string): Promise<{ rows: Row[] }> {
  const rows = [...(await import("./jobs/cells.js")).cellRows];
  const ordersOf = lodash.memoize(orders, (n, seed) => `${n} ${seed}`);
  const instance = (name: string): Promise<typeof import("./job-rows.js")> =>
    import(new URL(`jobs/job-rows.js?${name}`, import.meta.url).href);
  const { prime } = await instance("priming");
  for (const form of Object.keys(FORMS))
    rows.push(...(await instance(form)).rowsOf(form, ordersOf, prime, family));
  return { rows };
}

/** Loaded on demand, so that a process holds only the peers of its own suite. */
export const suites: Record<string, (family?: string) => Promise<{ rows: Row[] }>> = {
  main: () => import("./rows/main-job.js"),
  jobs: jobRows,
  long: () => import("./rows/long.js"),
  chunk: () => import("./rows/chunk.js"),
  numpy: () => import("./rows/numpy.js"),
};
