import { readCsv } from "./csv.js";
import { loadDataSet } from "./data-sets.js";
import { byId } from "./dom.js";
import { animateStooge } from "./stooge-bars.js";
import { showTable } from "./table.js";
import type { Table } from "./types.js";

const choice = byId<HTMLSelectElement>("data");
const fileInput = byId<HTMLInputElement>("file");
const timing = byId("timing");

/** The choice whose table is on the page, and the visitor's own table. */
let shown = choice.value;
let own: Table | undefined;
/** Only the latest request may change the page. */
let requests = 0;

/** Shows what `load` gives, under the choice `value`. If it fails, the table and the choice stay as they were. */
async function open(value: string, title: string, load: () => Promise<Table>): Promise<void> {
  const request = ++requests;
  timing.textContent = "Loading…";
  const [outcome] = await Promise.allSettled([load()]);
  if (request !== requests) return;
  if (outcome.status === "fulfilled") {
    shown = value;
    if (value === "file") {
      own = outcome.value;
      Object.assign(choice.options[choice.length - 1], { text: title, hidden: false });
    }
    showTable(outcome.value);
  } else {
    timing.textContent = "";
    byId("error").textContent = `Could not open ${title}: ${outcome.reason.message}.`;
  }
  choice.value = shown;
}

function openChoice(): void {
  const { value, selectedOptions } = choice;
  open(value, selectedOptions[0].text, async () => (value === "file" ? (own as Table) : loadDataSet(value)));
}

choice.onchange = openChoice;
fileInput.onchange = () => {
  const file = fileInput.files?.[0];
  if (file) open("file", file.name, () => readCsv(file));
  // So that choosing the same file again, after mending it, counts as a change.
  fileInput.value = "";
};
// The development server has no manual beside it.
byId("manual").hidden = import.meta.env.DEV;
animateStooge();
openChoice();
