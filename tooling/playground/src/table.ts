import { byId, element } from "./dom.js";
import { cell, markHeadings, showHeadings } from "./headings.js";
import { afterClick, codeOf, nativeOrder, ourOrder } from "./sorting.js";
import type { Column, Row, Table } from "./types.js";

const PAGE_SIZE = 15;

function timed<T>(work: () => T): [T, string] {
  const start = performance.now();
  return [work(), `${(performance.now() - start).toFixed(1)} ms`];
}

function textOf(row: Row, { name, format = String }: Column): string {
  return row[name] === null ? "" : format(row[name] as never);
}

/** Shows `table` in place of the one before. It is sorted once for each order, so turning a page takes no time. */
export function showTable(table: Table): void {
  const { columns, rows, credit } = table;
  const pages = Math.ceil(rows.length / PAGE_SIZE);
  const pageInput = byId<HTMLInputElement>("page");
  const locale = byId<HTMLSelectElement>("locale");
  const native = byId("native");
  let sorted = rows;
  let page = 1;

  function sort(): void {
    try {
      const [order, time] = timed(() => ourOrder(table, locale.value));
      sorted = order;
      markHeadings(columns, table.sorting);
      byId("error").textContent = "";
      byId("timing").textContent =
        `${rows.length.toLocaleString("en")} rows${table.sorting.length ? `, sorted in ${time}` : ""}.`;
    } catch (error) {
      sorted = rows;
      markHeadings(columns, []);
      byId("error").textContent = (error as Error).message;
      byId("timing").textContent = "The rows are in the file's order.";
    }
    byId("code").textContent = codeOf(table, locale.value);
    native.hidden = !credit;
    turnTo(1);
  }

  function turnTo(wanted: number): void {
    page = Math.max(1, Math.min(Math.trunc(wanted) || 1, pages));
    pageInput.value = `${page}`;
    const shown = sorted.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    const cellsOf = (row: Row): Node[] => columns.map((column) => cell("td", textOf(row, column), column));
    byId("rows").replaceChildren(...shown.map((row) => element("tr", ...cellsOf(row))));
  }

  // Only on request, since it blocks the page for up to a second.
  native.onclick = () => {
    const [expected, time] = timed(() => nativeOrder(table, locale.value));
    const isSame = expected.every((row, i) => row === sorted[i]);
    byId("timing").append(` The native sort took ${time}, for ${isSame ? "the same" : "ANOTHER"} order.`);
    native.hidden = true;
  };
  const onClick = (column: Column, { shiftKey }: MouseEvent): void => {
    table.sorting = afterClick(table.sorting, column, shiftKey || byId<HTMLInputElement>("adds").checked);
    sort();
  };
  showHeadings(table, onClick, sort);
  byId("pages").textContent = `of ${pages.toLocaleString("en")}`;
  byId("credit").textContent = credit ? `Data: ${credit}.` : "";
  byId("previous").onclick = () => turnTo(page - 1);
  byId("next").onclick = () => turnTo(page + 1);
  pageInput.onchange = () => turnTo(pageInput.valueAsNumber);
  locale.onchange = sort;
  sort();
}
