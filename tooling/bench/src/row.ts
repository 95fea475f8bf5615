/** From this size on, a call is long enough to warm itself up. */
export const HUGE_SIZE = 5_000_000;

/** One job, done by us and by each peer on the same inputs. */
export interface Row<Input = unknown, Output = unknown> {
  name: string;
  size: number;
  /** The least acceptable speed-up over the fastest peer, in a used process. */
  target?: number;
  /** The same in a fresh process, where it differs. */
  freshTarget?: number;
  /** Consecutive rows of one family share their processes: each contender runs the same code on one kind of input. Ours runs only in a used one. */
  family?: string;
  /** Calls per sample. By default, as many as take `ELEMENTS_PER_SAMPLE` elements. */
  calls?: number;
  /** Equal for every contender; `contender` is there for one that needs it in a structure of its own. */
  input(size: number, seed: number, contender: string): Input;
  ours(input: Input): Output;
  peers: Record<string, (input: Input) => Output>;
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
