// The page's side of the worker.
import { wrap } from "comlink";
import type { SortColumn, State, View } from "./types.js";
import type { Api } from "./worker.js";
import TableWorker from "./worker.js?worker&inline";

const worker = wrap<Api>(new TableWorker());
const loaded = new Set<string>();
const pasted = new Map<string, string>();

/** Keeps text for as long as the page is open, and returns its id. */
export function keep(text: string): string {
  const id = `pasted ${Math.random()}`;
  pasted.set(id, text);
  return id;
}

export const textOf = (source: string): string | undefined => pasted.get(source);

export const timeNativeSort = (locale: string): Promise<ReturnType<Api["timeNativeSort"]>> =>
  worker.timeNativeSort(locale);

export async function viewOf(state: State, fallback: SortColumn[]): Promise<View> {
  const { source, isPasted } = state;
  if (isPasted && !pasted.has(source))
    throw Error("they are not kept once the page is left. Paste them again");
  const text = isPasted || loaded.has(source) ? textOf(source) : await loadJson(`${source}.js`);
  const view = await worker.viewOf(state, fallback, text);
  loaded.add(source);
  return view;
}

/** The JSON that a script of vite.config.js leaves on its own element. */
function loadJson(url: string): Promise<string> {
  const script = Object.assign(document.createElement("script"), { src: url, json: "" });
  return new Promise<string>((resolve, reject) => {
    script.onload = () => resolve(script.json);
    script.onerror = () => reject(new Error(`${url} did not load`));
    document.head.append(script);
  }).finally(() => script.remove());
}
