import type { Form } from "./forms.js";

/** An order, or one of its values. Only a form knows which. */
export type Item = never;

/** Any function of the packages. */
export type Call = (...args: never[]) => unknown;

/** One line of the table: a family of functions, beside its usual helper. */
export interface Job {
  /** The function for natural order, the `By` form and the `ByKey` form. */
  family: [Call?, Call?, Call?];
  /** The forms to time, if not all that the family has. */
  forms?: RegExp;
  /** How the items come, if not in random order. */
  input?: "sorted" | "two sorted lists";
  maxSize?: number;
  ours(f: (...args: unknown[]) => Item, v: Item[], argument: unknown, form: Form): unknown;
  helper: [name: string, run: (v: Item[], form: Form) => unknown];
}

/** For a job that shares its loop with another, which is timed in every form. */
export const FEW = /^(numbers|comparator|price)$/;
/** Helpers that take one key cannot take levels. */
export const ONE_KEY = /^(?!levels)/;
