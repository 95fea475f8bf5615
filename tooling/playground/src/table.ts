import type { Column, DataSet, Row } from "./data-sets.js";
import { byId, element } from "./dom.js";
import { afterClick, nativePage, ourPage, type SortColumn } from "./sorting.js";

const PAGE_SIZE = 15;

let nativeTimer: number | undefined;

function timed<T>(work: () => T): [T, string] {
  const start = performance.now();
  return [work(), `${(performance.now() - start).toFixed(1)} ms`];
}

function cell(tag: "th" | "td", content: Node | string, kind: Column["kind"]): HTMLElement {
  return Object.assign(element(tag, content), { className: kind ?? "" });
}

export function showTable({ columns, credit, sortedBy }: DataSet, all: Row[]): void {
  const pages = Math.ceil(all.length / PAGE_SIZE);
  const pageInput = byId<HTMLInputElement>("page");
  const locale = byId<HTMLSelectElement>("locale");
  let sorting: SortColumn[] = [{ field: sortedBy, descending: true }];
  let page = 1;

  const headings = columns.map(({ title, field, kind }) => {
    const button = element("button", title);
    button.onclick = (event) => {
      sorting = afterClick(sorting, field, event.shiftKey);
      show(1);
    };
    return cell("th", button, kind);
  });

  function markHeadings(): void {
    for (const [i, heading] of headings.entries()) {
      const depth = sorting.findIndex(({ field }) => field === columns[i].field);
      heading.ariaSort = depth < 0 ? null : sorting[depth].descending ? "descending" : "ascending";
      (heading.firstChild as HTMLElement).dataset.depth = sorting.length > 1 ? `${depth + 1}` : "";
    }
  }

  function show(wanted: number): void {
    page = Math.max(1, Math.min(Math.trunc(wanted) || 1, pages));
    pageInput.value = `${page}`;
    const request = [all, sorting, locale.value, (page - 1) * PAGE_SIZE, page * PAGE_SIZE] as const;
    const [rows, ours] = timed(() => ourPage(...request));

    const cells = (row: Row): Node[] =>
      columns.map(({ field, format, kind }) => cell("td", format(row[field]), kind));
    byId("rows").replaceChildren(...rows.map((row) => element("tr", ...cells(row))));
    markHeadings();
    byId("timing").textContent = `sortedSliceByKey took ${ours}.`;

    // The native sort waits until the page is painted and the clicking has paused.
    clearTimeout(nativeTimer);
    nativeTimer = window.setTimeout(() => {
      const [expected, theirs] = timed(() => nativePage(...request));
      const same = expected.length === rows.length && expected.every((row, i) => row === rows[i]);
      byId("timing").append(` The native sort took ${theirs}, for ${same ? "the same" : "OTHER"} rows.`);
    }, 250);
  }

  byId("headings").replaceChildren(...headings);
  byId("pages").textContent = `of ${pages.toLocaleString("en")}`;
  byId("credit").textContent = `Data: ${credit}.`;
  byId("previous").onclick = () => show(page - 1);
  byId("next").onclick = () => show(page + 1);
  pageInput.onchange = () => show(pageInput.valueAsNumber);
  locale.onchange = () => show(page);
  locale.disabled = !columns.some(({ field }) => typeof all[0][field] === "string");
  show(1);
}
