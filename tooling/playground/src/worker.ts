import { expose } from "comlink";
import { timeNativeSort, viewOf } from "./views.js";

const api = { viewOf, timeNativeSort };
export type Api = typeof api;

expose(api);
