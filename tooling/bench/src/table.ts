export type Table = string[][];

const WIDTHS = [62, 18, 18, 18, 8];

export function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
}

export function figures(values: number[] = []): string {
  return values.map(figure).join(", ");
}

export function line(cells: string[]): string {
  return cells
    .map((cell, i) => cell.padEnd(WIDTHS[i]))
    .join(" ")
    .trimEnd();
}
