import { TYPES_OF_TEXT } from "./column-types.js";
import { byId, element } from "./dom.js";
import type { Column, ColumnType, SortColumn, Table } from "./types.js";

export function cell(tag: "th" | "td", content: Node | string, { type }: Column): HTMLElement {
  return Object.assign(element(tag, content), { className: type === "text" ? "text" : "" });
}

/** A button for each column; and for a visitor's file, a choice of its type. */
export function showHeadings(
  { columns, credit }: Table,
  onClick: (column: Column, event: MouseEvent) => void,
  onRetype: () => void,
): void {
  const buttons = columns.map((column) => {
    const button = element("button", column.name);
    button.onclick = (event) => onClick(column, event);
    return cell("th", button, column);
  });
  const choices = columns.map((column) => {
    const select = element(
      "select",
      ...TYPES_OF_TEXT.map(([type, label]) => new Option(label, type, false, type === column.type)),
    );
    select.ariaLabel = `Type of ${column.name}`;
    select.onchange = () => {
      column.type = select.value as ColumnType;
      onRetype();
    };
    return cell("td", select, column);
  });
  byId("headings").replaceChildren(element("tr", ...buttons), ...(credit ? [] : [element("tr", ...choices)]));
}

/** Gives each sorted column its arrow, and its number if there are several. */
export function markHeadings(columns: Column[], sorting: SortColumn[]): void {
  byId("headings")
    .querySelectorAll("th")
    .forEach((heading, i) => {
      const depth = sorting.findIndex(({ column }) => column === columns[i]);
      heading.ariaSort = depth < 0 ? null : sorting[depth].descending ? "descending" : "ascending";
      (heading.firstChild as HTMLElement).dataset.depth = sorting.length > 1 ? `${depth + 1}` : "";
    });
}
