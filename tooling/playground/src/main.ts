import { keep, textOf, timeNativeSort, viewOf } from "./backend.js";
import { byId, element } from "./dom.js";
import { afterClick, FIRST_STATE, withSource } from "./state.js";
import { animateStooge } from "./stooge-bars.js";
import { showOverflow, showTable } from "./table.js";
import type { SortColumn, State, View } from "./types.js";
import { counted } from "./words.js";

const data = byId<HTMLSelectElement>("data");
const locale = byId<HTMLSelectElement>("locale");
const cells = byId<HTMLTextAreaElement>("cells");
const header = byId<HTMLInputElement>("header");
const separator = byId<HTMLSelectElement>("separator");
const pageInput = byId<HTMLInputElement>("page");

/** What is on the page, and the same for the visitor's latest cells. */
let state = FIRST_STATE;
let view: View | undefined;
let own: State | undefined;
/** An order that failed. It is tried again when the visitor changes how the cells are read. */
let failed: SortColumn[] | undefined;
/** Each action waits for those before it, and starts from their outcome. */
let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;
/** How often Back or Forward has been pressed. An action from before that must not write to the entry which is now current. */
let moves = 0;
/** Changes to the text area that have not been read yet. */
let edits = 0;

/** What an action does to the history. An edit of the pasted cells replaces an entry that an edit has made. */
type Entry = "push" | "replace" | "edit";

/** Shows the state that `next` gives. If it has no table, all stays as it was. */
function go(next: () => State, entry: Entry = "push", keepsError = false): void {
  const movesBefore = moves;
  waiting++;
  byId("timing").textContent = "Working…";
  byId("work").hidden = false;
  queue = queue.then(async () => {
    const wanted = next();
    const replaces = entry === "edit" ? state.isPasted && !state.sorting.length : entry === "replace";
    try {
      view = await viewOf(
        wanted,
        wanted.source === state.source && wanted.sorting.length ? state.sorting : [],
      );
      failed = view.error ? wanted.sorting : undefined;
      state = { ...wanted, sorting: view.sorting, page: view.page };
      if (moves === movesBefore) history[replaces ? "replaceState" : "pushState"](state, "");
      if (!keepsError) showError(view.error);
    } catch (error) {
      const title = wanted.isPasted
        ? "your cells"
        : Array.from(data.options).find(({ value }) => value === wanted.source)?.text;
      showError(`Could not read ${title}: ${(error as Error).message}.`);
    }
    waiting--;
    if (view) show(view);
    else if (wanted.isPasted) go(() => state, "replace", true);
    byId("work").hidden = !waiting;
  });
}

function showError(message: string): void {
  byId("error").textContent = message;
  if (message) byId("error").scrollIntoView({ block: "nearest" });
}

function retried(): State {
  return { ...state, sorting: failed ?? state.sorting, page: 1 };
}

function show(shown: View): void {
  showTable(shown, {
    onClick(column, { shiftKey }) {
      const adds = shiftKey || byId<HTMLInputElement>("adds").checked;
      go(() => ({ ...state, sorting: afterClick(state.sorting, column, adds), page: 1 }));
    },
    onRetype: (column, type) => go(() => ({ ...retried(), types: { ...state.types, [column]: type } })),
  });
  if (state.isPasted) own = state;
  data.options[data.length - 1].hidden = !own;
  data.value = state.isPasted ? "pasted" : state.source;
  locale.value = state.locale;
  pageInput.value = `${shown.page}`;
  byId("notes").replaceChildren(...shown.notes.map((note) => element("li", note)));
  byId("pages").textContent = `of ${shown.pages.toLocaleString("en")}`;
  byId("code").textContent = shown.code;
  byId("credit").textContent = shown.credit ? `Data: ${shown.credit}.` : "";
  byId("native").hidden = !shown.credit;
  byId("native-time").textContent = "";
  const time = shown.sorting.length ? `, sorted in ${shown.milliseconds.toFixed(1)} ms` : "";
  if (!waiting) byId("timing").textContent = `${counted(shown.rowCount, "row")}${time}.`;
}

/** Shows the text area's cells. While the visitor types, only the latest text is read, and it takes one entry of the history. */
function readCells(): void {
  if (!cells.value.trim() || edits++) return;
  const next = (): State => {
    edits = 0;
    return { ...withSource(state, keep(cells.value)), hasHeader: header.checked, separator: separator.value };
  };
  go(next, "edit");
}

/** Goes to an earlier state, and puts its cells back where they were pasted. */
function restore(earlier: State, entry: Entry): void {
  if (earlier.isPasted) {
    cells.value = textOf(earlier.source) ?? "";
    header.checked = earlier.hasHeader;
    separator.value = earlier.separator;
  }
  go(() => earlier, entry);
}

function turnTo(page: () => number): void {
  go(() => ({ ...state, page: page() }), "replace");
}

data.onchange = () => {
  const { value } = data;
  if (value === "pasted") restore(own as State, "push");
  else go(() => withSource(state, value));
};
locale.onchange = () => {
  const { value } = locale;
  go(() => ({ ...retried(), locale: value }));
};
cells.oninput = header.onchange = separator.onchange = readCells;
pageInput.onchange = () => {
  const page = pageInput.valueAsNumber;
  turnTo(() => page);
};
byId("previous").onclick = () => turnTo(() => state.page - 1);
byId("next").onclick = () => turnTo(() => state.page + 1);
byId("native").onclick = () => {
  queue = queue.then(async () => {
    const { milliseconds, isSame } = await timeNativeSort(state.locale);
    byId("native-time").textContent =
      `The native sort took ${milliseconds.toFixed(1)} ms, for ${isSame ? "the same" : "ANOTHER"} order.`;
  });
};
window.onpopstate = (event) => {
  moves++;
  restore(event.state ?? FIRST_STATE, "replace");
};
window.onresize = showOverflow;

// The development server has no manual beside it.
byId("manual").hidden = import.meta.env.DEV;
animateStooge();
restore(history.state ?? FIRST_STATE, "replace");
