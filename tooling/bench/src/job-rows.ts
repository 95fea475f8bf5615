// The table of jobs as rows: each job, in each form of key, at each size.
import { FORMS, type Form, SIZES } from "./jobs/forms.js";
import type { Item, Job } from "./jobs/job.js";
import type { Order } from "./jobs/orders.js";
import { scans } from "./jobs/scans.js";
import { searches } from "./jobs/searches.js";
import { selections } from "./jobs/selections.js";
import { sorts } from "./jobs/sorts.js";
import { type Row, row } from "./row.js";

type Orders = (n: number, seed: number) => Order[];
type Run = (v: Item[]) => unknown;

const JOBS: Record<string, Job> = { ...sorts, ...selections, ...searches, ...scans };

/** Before it is timed, a process has called the job on short arrays with three other keys. */
const OTHER_KEYS: Form<Order>[] = [
  {
    variant: 2,
    argument: (order: Order) => order.quantity,
    key: (order) => order.quantity,
    compare: (a, b) => a.quantity - b.quantity,
  },
  {
    variant: 2,
    argument: (order: Order) => order.time,
    key: (order) => order.time,
    compare: (a, b) => a.time - b.time,
  },
  {
    variant: 2,
    argument: (order: Order) => -order.price,
    key: (order) => -order.price,
    compare: (a, b) => b.price - a.price,
  },
];

function inputOf({ input }: Job, { itemOf, compare }: Form, orders: Order[]): Item[] {
  const items: Item[] = itemOf ? JSON.parse(JSON.stringify(orders.map(itemOf))) : orders.slice();
  if (!input) return items;
  const second = input === "sorted" ? [] : items.splice(items.length >> 1);
  return items.sort(compare).concat(second.sort(compare));
}

function oursOf(job: Job, form: Form): Run {
  const f = job.family[form.variant] as (...args: unknown[]) => Item;
  const { ours } = job;
  const { argument } = form;
  return (v) => ours(f, v, argument, form);
}

/** The keys of the items in an output, since a helper may arrange ties in another way. */
function answerOf(output: unknown, { key }: Form): unknown[] {
  const items = ArrayBuffer.isView(output) ? [...(output as Uint32Array)] : [output].flat(2);
  return items.map((item) => (typeof item === "object" ? key(item as Item) : item));
}

export async function prime(name: string, isHelper: boolean, ordersOf: Orders): Promise<void> {
  const job = JOBS[name];
  const variants = ([1, 2] as const).filter((variant) => job.family[variant]);
  for (let round = 0; round < 20; round++) {
    for (const other of OTHER_KEYS) {
      for (const variant of variants) {
        const form: Form = variant === 1 ? { ...other, variant, argument: other.compare } : other;
        const v = inputOf(job, form, ordersOf(50, round));
        await (isHelper ? job.helper[1](v, form) : oursOf(job, form)(v));
      }
    }
  }
}

export function hasRows(name: string, formName: string): boolean {
  const job: Job | undefined = JOBS[name];
  return !!job?.family[FORMS[formName].variant] && job.forms?.test(formName) !== false;
}

/**
 * The rows of one form of key.
 *
 * @param primeElsewhere - The `prime` of another instance of this module, so that it spoils no loop of this one.
 * @param only - The one job that is wanted. Its calls then have constant arguments, as they do where a key is written in place.
 */
export function rowsOf(
  formName: string,
  ordersOf: Orders,
  primeElsewhere: typeof prime,
  only?: string,
): Row[] {
  const form = FORMS[formName];
  return Object.entries(JOBS)
    .filter(([name]) => name === (only ?? name) && hasRows(name, formName))
    .flatMap(([name, job]) => {
      const [helper, help] = job.helper;
      const ours = oursOf(job, form);
      const peers = { [helper]: (v: Item[]) => help(v, form) };
      const primeOnce = (contender: string): Promise<void> =>
        primeElsewhere(name, contender === helper, ordersOf);
      return SIZES.filter((size) => size <= (job.maxSize ?? size)).map((size) =>
        row({
          name: `${name} | ${formName} | ${size}`,
          family: name,
          size,
          hasLite: true,
          prime: primeOnce,
          input: (n, seed) => inputOf(job, form, ordersOf(n, seed)),
          ours,
          peers,
          answer: (output) => answerOf(output, form),
        }),
      );
    });
}
