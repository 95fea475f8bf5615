import { parse, View } from "vega";
import { compile } from "vega-lite";
import type { Entry } from "./store.js";

const SORTS = ["Native sort", "/lite", "Default build"];

/** An SVG of the time per element against the length, which is the name of each result. */
export function chart(results: Record<string, Entry>): Promise<string> {
  const values = Object.entries(results).flatMap(([name, { ours, figure, lite }]) => {
    const length = Number(name);
    const native = ours[0] * figure[0];
    return [native, native / lite[0], ours[0]].map((milliseconds, i) => ({
      length,
      sort: SORTS[i],
      nanoseconds: (1e6 * milliseconds) / length,
    }));
  });
  const series = { field: "sort", type: "nominal" as const, title: null, sort: SORTS };
  const { spec } = compile({
    title: "Sorting objects by a number (lower is faster)",
    width: 560,
    height: 280,
    data: { values },
    mark: { type: "line", point: true },
    encoding: {
      x: {
        field: "length",
        type: "quantitative",
        title: "Length of the array",
        scale: { type: "log", nice: false },
        axis: { values: [8, 100, 1e3, 1e4, 1e5, 1e6], format: ",d", labelFlush: false },
      },
      y: {
        field: "nanoseconds",
        type: "quantitative",
        title: "Nanoseconds per element",
        scale: { type: "log", nice: false, padding: 15 },
        axis: { values: [20, 50, 100, 200, 500, 1000, 2000] },
      },
      color: series,
      shape: series,
    },
    config: {
      axis: { labelFontSize: 12, titleFontSize: 12 },
      legend: { orient: "top-left", labelFontSize: 12 },
    },
  });
  return new View(parse(spec), { renderer: "none" }).toSVG();
}
