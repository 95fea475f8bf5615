// How each of the visitor's actions changes the state.
import { FIRST_SORTS } from "./choices.js";
import type { Reading, SortColumn, State } from "./types.js";

export function stateOf(source: string, language: string, fileName?: string): State {
  const sorting = fileName ? [] : [{ column: FIRST_SORTS[source], descending: true }];
  return { source, fileName, reading: {}, types: {}, sorting, language, page: 1 };
}

/** A click turns its column around if that is sorted by. With `adds`, the other columns stay. */
export function afterClick(sorting: SortColumn[], column: number, adds: boolean): SortColumn[] {
  const old = sorting.find((each) => each.column === column);
  const clicked = { column, descending: old ? !old.descending : false };
  if (!adds) return [clicked];
  return old ? sorting.map((each) => (each === old ? clicked : each)) : [...sorting, clicked];
}

/** Another separator or header gives other columns, so what was chosen for the old ones goes. */
export function afterReading(state: State, changed: Partial<Reading>): State {
  const reading = { ...state.reading, ...changed };
  if ("separator" in changed) reading.headerLine = undefined;
  const keepsColumns = !("separator" in changed || "headerLine" in changed);
  return { ...state, reading, ...(!keepsColumns && { types: {}, sorting: [] }) };
}
