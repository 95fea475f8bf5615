// The line above a file's table that says what was assumed, with a control for each part.
import { NUMBER_FORMATS, SEPARATORS } from "./choices.js";
import { byId, choice, element, refill } from "./dom.js";
import type { Reading, Report, View } from "./types.js";
import { counted } from "./words.js";

type OnChange = (changed: Partial<Reading>) => void;

const FIRST_YEARS = [1900, 1930, 1950, 1970, 2000];

export function showAssumptions({ report, rowCount }: View, onChange: OnChange): void {
  const parts = report ? [...controlsOf(report, onChange), [countsOf(report, rowCount)]] : [];
  refill(byId("assumed"), ...parts.flatMap((part, i) => [i ? " · " : "", element("span", ...part)]));
  byId("notes").replaceChildren(...(report?.notes ?? []).map((note) => element("li", note)));
}

function controlsOf(report: Report, onChange: OnChange): (Node | string)[][] {
  const { separator, headerLine, numbers, firstYear, firstLines, skipped, hasShortYears } = report;
  const separators = Object.entries({ [separator]: separator, ...SEPARATORS });
  const headers = firstLines.map(([line, text]): [string, string] => [
    `${line}`,
    `header on line ${line}${line === headerLine ? "" : `: ${text}`}`,
  ]);
  const formats = Object.entries(NUMBER_FORMATS).map(([locale, { name, example }]): [string, string] => [
    locale,
    `${name} numbers (${example})`,
  ]);
  const centuries = FIRST_YEARS.map((year): [string, string] => [`${year}`, `${year} to ${year + 99}`]);
  return [
    ["Separator ", choice("Separator", separators, separator, (value) => onChange({ separator: value }))],
    [
      choice("Header", [["0", "no header"], ...headers], `${headerLine}`, (line) =>
        onChange({ headerLine: +line }),
      ),
      skipped ? `, ${counted(skipped, "line")} skipped` : "",
    ],
    [choice("Format of numbers", formats, numbers, (locale) => onChange({ numbers: locale }))],
    ...(hasShortYears
      ? [
          [
            "years of two digits are ",
            choice("Years of two digits", centuries, `${firstYear}`, (year) =>
              onChange({ firstYear: +year }),
            ),
          ],
        ]
      : []),
  ];
}

function countsOf({ empty, continued }: Report, rowCount: number): string {
  return [
    counted(rowCount, "row"),
    empty && counted(empty, "empty line"),
    continued && `${counted(continued, "further line")} within cells`,
  ]
    .filter(Boolean)
    .join(", ");
}
