// How each of the visitor's actions changes the state.
import type { SortColumn, State } from "./types.js";

/** The built-in tables, by name, each with the index of the column that it is first sorted by, downward. */
const FIRST_SORTS: Record<string, number> = { films: 1, flights: 2, cities: 2 };

export const FIRST_STATE: State = {
  source: "films",
  isPasted: false,
  hasHeader: true,
  separator: "",
  types: {},
  sorting: [{ column: FIRST_SORTS.films, descending: true }],
  locale: "en",
  page: 1,
};

/** Other cells give other columns, so what was chosen for the old ones goes. */
export function withSource(state: State, source: string): State {
  const isPasted = !(source in FIRST_SORTS);
  const sorting = isPasted ? [] : [{ column: FIRST_SORTS[source], descending: true }];
  return { ...state, source, isPasted, types: {}, sorting, page: 1 };
}

/** A click turns its column around if that is sorted by. With `adds`, the other columns stay. */
export function afterClick(sorting: SortColumn[], column: number, adds: boolean): SortColumn[] {
  const old = sorting.find((each) => each.column === column);
  const clicked = { column, descending: old ? !old.descending : false };
  if (!adds) return [clicked];
  return old ? sorting.map((each) => (each === old ? clicked : each)) : [...sorting, clicked];
}
