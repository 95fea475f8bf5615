// The page's side of the worker.
import { proxy, wrap } from "comlink";
import type { SortColumn, State, View } from "./types.js";
import type { Progress } from "./views.js";
import type { Api } from "./worker.js";
import TableWorker from "./worker.js?worker&inline";

const worker = wrap<Api>(new TableWorker());
const loaded = new Set<string>();
const files = new Map<string, File>();

/** Keeps a file for as long as the page is open, and returns its id. */
export function keep(file: File): string {
  const id = `file ${Math.random()}`;
  files.set(id, file);
  return id;
}

export const timeNativeSort = (language: string): Promise<ReturnType<Api["timeNativeSort"]>> =>
  worker.timeNativeSort(language);

export async function viewOf(state: State, fallback: SortColumn[], onProgress: Progress): Promise<View> {
  const file = files.get(state.source);
  if (state.fileName && !file)
    throw Error("a browser does not keep a file once the page is left. Choose it again");
  const json = file || loaded.has(state.source) ? undefined : await loadJson(`${state.source}.js`);
  const view = await worker.viewOf({ state, fallback, json, file }, proxy(onProgress));
  loaded.add(state.source);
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
