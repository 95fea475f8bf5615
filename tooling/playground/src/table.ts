// Draws a page of the table. A column's width depends on no order and no page, so its heading stays in place.
import { TYPES } from "./column-types.js";
import { byId, choice, element, refill } from "./dom.js";
import type { Column, ColumnType, View } from "./types.js";
import { counted } from "./words.js";

export interface Handlers {
  onClick(column: number, event: MouseEvent): void;
  onRetype(column: number, type: ColumnType): void;
}

/** A cell's padding, in characters. */
const PADDING = 1.5;

function cell(tag: "th" | "td", content: Node | string, { type }: Column): HTMLElement {
  return Object.assign(element(tag, content), { className: type === "text" ? "text" : "" });
}

export function showTable(view: View, handlers: Handlers): void {
  const { columns, cells } = view;
  const total = columns.reduce((sum, { width }) => sum + width + PADDING, 0);
  // The built-in tables fit a phone.
  byId("table").style.minWidth = view.parsed ? `${total}ch` : "";
  const headings = columns.map((column, i) => {
    const heading = headingOf(view, i, handlers);
    heading.style.width = `${(100 * (column.width + PADDING)) / total}%`;
    return heading;
  });
  const types = columns.map((column, i) =>
    cell(
      "td",
      choice(`Type of ${column.name}`, Object.entries(TYPES), column.type, (type) =>
        handlers.onRetype(i, type as ColumnType),
      ),
      column,
    ),
  );
  refill(byId("headings"), element("tr", ...headings), ...(view.parsed ? [element("tr", ...types)] : []));
  byId("rows").replaceChildren(
    ...cells.map((row) => element("tr", ...row.map((text, i) => cell("td", text, columns[i])))),
  );
  showOverflow();
}

/** With an arrow if it is sorted by, and its number if several are. */
function headingOf({ columns, sorting }: View, index: number, { onClick }: Handlers): HTMLElement {
  const depth = sorting.findIndex(({ column }) => column === index);
  const button = element("button", columns[index].name);
  button.ariaLabel = columns[index].name;
  button.dataset.depth = sorting.length > 1 ? `${depth + 1}` : "";
  button.onclick = (event) => onClick(index, event);
  const heading = cell("th", button, columns[index]);
  heading.ariaSort = depth < 0 ? null : sorting[depth].descending ? "descending" : "ascending";
  return heading;
}

/** Says so if some columns are out of sight. */
export function showOverflow(): void {
  const { scrollWidth, clientWidth } = byId("frame");
  const count = byId("headings").querySelectorAll("th").length;
  byId("overflow").textContent =
    scrollWidth > clientWidth ? `${counted(count, "column")}: scroll sideways for the rest →` : "";
}
