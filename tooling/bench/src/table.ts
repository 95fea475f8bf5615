import type { Result } from "./measure.js";

const WIDTHS = [58, 12, 9, 9, 7, 7, 16];

export function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2);
}

export function speedUp({ times, peer }: Result, contender: string): number {
  return times[peer] / times[contender];
}

function isMissed(result: Result): boolean {
  return (
    speedUp(result, "used") < (result.target ?? 0) || speedUp(result, "fresh") < (result.freshTarget ?? 0)
  );
}

export const HEADINGS = ["Call", "Peer", "Peer, ms", "Ours, ms", "Used", "Fresh", "Target"];

export function cellsOf(result: Result): string[] {
  const { name, peer, times, target, freshTarget } = result;
  const goal = (target ? `${target}×` : "") + (freshTarget ? `, fresh ${freshTarget}×` : "");
  const ratios = ["used", "fresh"].map((contender) =>
    contender in times ? `${figure(speedUp(result, contender))}×` : "",
  );
  return [
    name,
    peer,
    figure(times[peer]),
    figure(times.used),
    ...ratios,
    goal + (isMissed(result) ? " missed" : ""),
  ];
}

export function line(cells: string[]): string {
  return cells
    .map((cell, i) => cell.padEnd(WIDTHS[i]))
    .join(" ")
    .trimEnd();
}
