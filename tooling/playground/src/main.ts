// The package exports no data files, so this one is named by its path.
import flightsUrl from "../node_modules/vega-datasets/data/flights-200k.json?url";
import { byId } from "./dom.js";
import { showFlights } from "./flights-table.js";
import { animateStooge } from "./stooge-bars.js";

animateStooge();
try {
  showFlights(await (await fetch(flightsUrl)).json());
} catch (error) {
  byId("timing").textContent = `The flights did not load: ${error}`;
}
