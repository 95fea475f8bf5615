import { showAssumptions } from "./assumptions.js";
import { keep, timeNativeSort, viewOf } from "./backend.js";
import { byId } from "./dom.js";
import { afterClick, afterReading, stateOf } from "./state.js";
import { animateStooge } from "./stooge-bars.js";
import { showOverflow, showTable } from "./table.js";
import type { SortColumn, State, View } from "./types.js";
import { counted } from "./words.js";

const data = byId<HTMLSelectElement>("data");
const language = byId<HTMLSelectElement>("language");
const fileInput = byId<HTMLInputElement>("file");
const pageInput = byId<HTMLInputElement>("page");
const progress = byId<HTMLProgressElement>("work");
const timing = byId("timing");

/** What is on the page, and the same for the visitor's latest file. */
let state = stateOf(data.value, language.value);
let view: View | undefined;
let own: State | undefined;
/** An order that failed. It is tried again when the visitor changes how the cells are read. */
let failed: SortColumn[] | undefined;
/** Each action waits for those before it, and starts from their outcome. */
let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;

/** Shows the state that `next` gives. If it has no table, all stays as it was. */
function go(next: () => State, entry: "pushState" | "replaceState" = "pushState", keepsError = false): void {
  waiting++;
  showProgress("Loading");
  queue = queue.then(async () => {
    const wanted = next();
    const isSameTable = wanted.source === state.source;
    try {
      view = await viewOf(wanted, isSameTable ? state.sorting : [], showProgress);
      failed = view.error ? wanted.sorting : undefined;
      state = { ...wanted, sorting: view.sorting, page: view.page };
      history[entry](state, "");
      if (!keepsError) byId("error").textContent = view.error;
    } catch (error) {
      const title =
        wanted.fileName ?? Array.from(data.options).find(({ value }) => value === wanted.source)?.text;
      byId("error").textContent = `Could not open ${title}: ${(error as Error).message}.`;
    }
    waiting--;
    if (view) show(view);
    else if (wanted.fileName) go(() => state, "replaceState", true);
    progress.hidden = !waiting;
  });
}

function showProgress(work: string, share?: number): void {
  // The worker's last report may arrive after its result.
  if (!waiting) return;
  timing.textContent = `${work}…`;
  progress.hidden = false;
  if (share === undefined) progress.removeAttribute("value");
  else progress.value = share;
}

function show(shown: View): void {
  const retried = (): State => ({ ...state, sorting: failed ?? state.sorting, page: 1 });
  showAssumptions(shown, (changed) => go(() => afterReading(retried(), changed)));
  showTable(shown, {
    onClick(column, { shiftKey }) {
      const adds = shiftKey || byId<HTMLInputElement>("adds").checked;
      go(() => ({ ...state, sorting: afterClick(state.sorting, column, adds), page: 1 }));
    },
    onRetype: (column, type) => go(() => ({ ...retried(), types: { ...state.types, [column]: type } })),
  });
  if (state.fileName) {
    own = state;
    Object.assign(data.options[data.length - 1], { text: state.fileName, hidden: false });
  }
  data.value = state.fileName ? "file" : state.source;
  language.value = state.language;
  pageInput.value = `${shown.page}`;
  byId("pages").textContent = `of ${shown.pages.toLocaleString("en")}`;
  byId("code").textContent = shown.code;
  byId("credit").textContent = shown.credit ? `Data: ${shown.credit}.` : "";
  byId("native").hidden = !shown.credit;
  byId("native-time").textContent = "";
  if (!waiting)
    timing.textContent = `${counted(shown.rowCount, "row")}${shown.sorting.length ? `, sorted in ${shown.milliseconds.toFixed(1)} ms` : ""}.`;
}

function turnTo(page: () => number): void {
  go(() => ({ ...state, page: page() }), "replaceState");
}

data.onchange = () => {
  const { value } = data;
  go(() => (value === "file" ? (own as State) : stateOf(value, state.language)));
};
language.onchange = () => {
  const { value } = language;
  go(() => ({ ...state, language: value, page: 1 }));
};
fileInput.onchange = () => {
  const file = fileInput.files?.[0];
  if (file) go(() => stateOf(keep(file), state.language, file.name));
  // So that choosing the same file again, after mending it, counts as a change.
  fileInput.value = "";
};
pageInput.onchange = () => {
  const page = pageInput.valueAsNumber;
  turnTo(() => page);
};
byId("previous").onclick = () => turnTo(() => state.page - 1);
byId("next").onclick = () => turnTo(() => state.page + 1);
byId("native").onclick = () => {
  queue = queue.then(async () => {
    const { milliseconds, isSame } = await timeNativeSort(state.language);
    byId("native-time").textContent =
      `The native sort took ${milliseconds.toFixed(1)} ms, for ${isSame ? "the same" : "ANOTHER"} order.`;
  });
};
window.onpopstate = (event) => event.state && go(() => event.state, "replaceState");
window.onresize = showOverflow;

// The development server has no manual beside it.
byId("manual").hidden = import.meta.env.DEV;
animateStooge();
go(() => history.state ?? state, "replaceState");
