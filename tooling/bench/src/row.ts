/** One job, done by us and by each peer on the same inputs. */
export interface Row<Input = unknown, Output = unknown> {
  name: string;
  size: number;
  /** Whether `/lite` is timed too. */
  hasLite?: boolean;
  /** Consecutive rows of one family share their processes. */
  family?: string;
  /** Whether each call needs an input of its own. The others go round a pool of inputs. */
  changesInput?: boolean;
  /** Uses a contender as the rest of an application would, before the first of the rows that share this function. */
  prime?(contender: string): void | Promise<void>;
  /** Equal for every contender; `contender` is there for one that needs it in a structure of its own. */
  input(size: number, seed: number, contender: string): Input;
  ours(input: Input): Output;
  peers: Record<string, (input: Input) => Output>;
  guest?: Guest<Input, Output>;
  /** The values that every contender must agree on. Throws if the output is wrong in another way. */
  answer(output: Awaited<Output>, input: Input): ArrayLike<unknown>;
}

/** A peer that is not JavaScript, and is not installed with the rest. It times itself, so handing data over is free. */
export interface Guest<Input = unknown, Output = unknown> {
  name: string;
  /** How to get it, if it is not there. */
  missing(): string | undefined;
  time(input: Input): Promise<[milliseconds: number, output: Output]>;
}

/** Infers a row's types, and then hides them so that rows can share a list. */
export function row<Input, Output>(definition: Row<Input, Output>): Row {
  return definition as Row;
}

/** The `answer` of a row whose whole output must match. */
export function whole(output: ArrayLike<unknown>): ArrayLike<unknown> {
  return output;
}

/** The `answer` of a sort of rows: where each stands in `table`. */
export function positionsIn(rows: unknown[], table: unknown[]): Uint32Array {
  const positions = new Map(table.map((each, i) => [each, i]));
  return Uint32Array.from(rows, (each) => positions.get(each) as number);
}

export function peersOf({ guest, peers }: Row): string[] {
  return guest ? [guest.name] : Object.keys(peers);
}
