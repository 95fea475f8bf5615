import lodash from "lodash";
import { FORMS } from "./jobs/forms.js";
import { orders } from "./jobs/orders.js";
import type { Row } from "./row.js";

/**
 * Where one `family` is timed, each form of key gets its own instances of the modules. Then no loop meets the keys of another,
 * as in a process of its own.
 */
async function jobRows(family?: string): Promise<{ rows: Row[] }> {
  const rows = [...(await import("./jobs/cells.js")).cellRows];
  const ordersOf = lodash.memoize(orders, (n, seed) => `${n} ${seed}`);
  const instance = (query: string): Promise<typeof import("./job-rows.js")> =>
    import(new URL(`jobs/job-rows.js?${family ? query : "all"}`, import.meta.url).href);
  const { hasRows } = await instance("all");
  for (const [i, form] of Object.keys(FORMS).entries()) {
    if (family && !hasRows(family, form)) continue;
    const { prime } = await instance(`form=${i}&priming`);
    rows.push(...(await instance(`form=${i}`)).rowsOf(form, ordersOf, prime, family));
  }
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
