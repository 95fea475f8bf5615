import type { Result } from "./measure.js";

const WIDTHS = [62, 18, 18, 8, 7];

export function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
}

/** The call, its fastest peer, our milliseconds, the figure and its target. */
export function cellsOf({ name, peer, times, target }: Result): string[] {
  return [name, peer, figure(times.ours), figure(times[peer] / times.ours), `${target ?? ""}`];
}

export function line(cells: string[]): string {
  return cells
    .map((cell, i) => cell.padEnd(WIDTHS[i]))
    .join(" ")
    .trimEnd();
}
