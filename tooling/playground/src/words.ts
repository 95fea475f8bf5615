/** Such as "1 row" and "3,201 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** The characters for a column: its name with an arrow, and most of its cells. Longer ones wrap. */
export function widthOf(name: string, cells: string[]): number {
  const lengths = cells.map(({ length }) => length).sort((a, b) => a - b);
  return Math.min(Math.max(name.length + 3, lengths[Math.floor(0.9 * lengths.length)] ?? 0, 9), 24);
}
