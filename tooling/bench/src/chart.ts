import type { Result } from "./measure.js";
import { figure, speedUp } from "./table.js";

const [WIDTH, LEFT, TOP, ROW] = [860, 390, 64, 21];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16, 32];
const INK = "#1f2328";

const xOf = (ratio: number): number => Math.round(LEFT + 60 * Math.log2(ratio / TICKS[0]));

/** A bar for each row's speed-up, on a logarithmic axis. It has its own background, so any page can hold it. */
export function chart(results: Result[], runtime: string): string {
  const height = TOP + ROW * results.length + 14;
  const axis = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 6}V${height - 10}" stroke="${tick === 1 ? INK : "#d8dee4"}"/>` +
      `<text x="${xOf(tick)}" y="${TOP - 12}" text-anchor="middle">${tick}×</text>`,
  );
  const bars = results.map((result, i) => {
    const [y, ratio] = [TOP + ROW * i, speedUp(result, "used")];
    const [from, to] = [xOf(Math.min(1, ratio)), xOf(Math.max(1, ratio))];
    const target = xOf(result.target ?? 1);
    return (
      `<text x="${LEFT - 10}" y="${y + 12}" text-anchor="end">${result.name}</text>` +
      `<rect x="${from}" y="${y + 1}" width="${to - from}" height="14" fill="${ratio < (result.target ?? 0) ? "#d9822b" : "#3b82c4"}"/>` +
      `<path d="M${target} ${y - 1}v18" stroke="${INK}" stroke-width="2"/>` +
      `<text x="${Math.max(to, target) + 6}" y="${y + 12}">${figure(ratio)}×</text>`
    );
  });
  const title = `Speed-up over the fastest peer, in a used process on ${runtime}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="${INK}" role="img">`,
    `<title>${title}</title><rect width="${WIDTH}" height="${height}" rx="8" fill="#f6f8fa"/>`,
    `<text x="16" y="24" font-size="15" font-weight="bold">${title}</text>`,
    `<text x="16" y="44">The dark tick is the target; an orange bar misses it.</text>`,
    ...axis,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
