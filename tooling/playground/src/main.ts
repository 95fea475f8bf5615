import { dataSets, loadRows } from "./data-sets.js";
import { byId } from "./dom.js";
import { animateStooge } from "./stooge-bars.js";
import { showTable } from "./table.js";

const choice = byId<HTMLSelectElement>("data");

async function showChoice(): Promise<void> {
  const name = choice.value;
  byId("timing").textContent = "Loading…";
  try {
    const rows = await loadRows(dataSets[name]);
    if (choice.value === name) showTable(dataSets[name], rows);
  } catch (error) {
    byId("timing").textContent = `The ${name} did not load: ${error}`;
  }
}

animateStooge();
choice.onchange = showChoice;
showChoice();
