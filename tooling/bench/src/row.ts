import type { Job } from "./first/jobs.js";
import type { Guest } from "./guests/guest.js";
import { copyingSorts } from "./peers.js";

/** One job, done by us and by each peer on the same inputs. */
export interface Row<Input = unknown, Output = unknown> {
  name: string;
  size: number;
  /** Whether it runs only when a filter asks for it. */
  isSlow?: boolean;
  /** Whether `/lite` is timed too. */
  hasLite?: boolean;
  /** Uses a contender as the rest of an application would. Unless `isAlone`, the row's calls go round a pool of inputs. */
  prime?(contender: string): void;
  /** Whether each contender's figure is the best of several processes. */
  isAlone?: boolean;
  /** Consecutive rows of one family share their processes: each contender runs the same code on one kind of input. */
  family?: string;
  /** Equal for every contender; `contender` is there for one that needs it in a structure of its own. */
  input(size: number, seed: number, contender: string): Input;
  ours(input: Input): Output;
  peers: Record<string, (input: Input) => Output>;
  /** Stand in place of `peers`. The figure is beside the first; a second is the same program in another setting. */
  guests?: Guest<Input, Output>[];
  /** The values that every contender must agree on. Throws if the output is wrong in another way. */
  answer(output: Output, input: Input): ArrayLike<unknown>;
}

/** Infers a row's types, and then hides them so that rows can share a list. */
export function row<Input, Output>(definition: Row<Input, Output>): Row {
  return definition as Row;
}

/** The `answer` of a row whose whole output must match. */
export function whole(output: ArrayLike<unknown>): ArrayLike<unknown> {
  return output;
}

/** Where each of `rows` stands in `table`. */
export function positionsIn(table: unknown[], rows: unknown[]): Uint32Array {
  const positions = new Map(table.map((each, i) => [each, i]));
  return Uint32Array.from(rows, (each) => positions.get(each) as number);
}

/** The warm row of a job that is timed in new pages too. */
export function jobRow<T>(
  name: string,
  job: Job<T>,
  input: (n: number) => T[],
  size: number,
  hasLite = false,
): Row {
  const answer = (output: unknown[], table: T[]): Uint32Array => positionsIn(table, output);
  const peers = { ...(job.compare && copyingSorts(job.compare)), native: job.peer };
  return row({ name, size, hasLite, input, ours: job.ours, peers, answer });
}

export function peersOf({ guests, peers }: Row): string[] {
  return guests ? [guests[0].name] : Object.keys(peers);
}
