/** A peer that is not JavaScript, and is not installed with the rest. It times itself, so handing data over is free. */
export interface Guest<Input = unknown, Output = unknown> {
  name: string;
  /** How to get it, if it is not there. */
  missing(): string | undefined;
  time(input: Input): Promise<[milliseconds: number, output: Output]>;
}

/** From dist/, where the benchmark runs. */
export const guestsFolder = new URL("../guests/", import.meta.url);
