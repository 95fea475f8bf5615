// The built playground works from a file, where a browser allows neither modules nor `fetch`. So all is plain scripts.
import { cities, flights } from "../testkit/src/datasets.ts";

const tables = Object.entries({ cities, flights }).map(([name, rows]) => ({
  fileName: `${name}.js`,
  source: () => `document.currentScript.json = ${JSON.stringify(JSON.stringify(rows()))};`,
}));

const data = {
  name: "data",
  configureServer({ middlewares }) {
    for (const { fileName, source } of tables) {
      middlewares.use(`/${fileName}`, (_request, response) => {
        response.setHeader("content-type", "text/javascript; charset=utf-8").end(source());
      });
    }
  },
  generateBundle() {
    for (const { fileName, source } of tables) this.emitFile({ type: "asset", fileName, source: source() });
  },
};

const withoutModules = {
  name: "without-modules",
  apply: "build",
  transformIndexHtml: (html) => html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
};

export default {
  base: "./",
  build: { modulePreload: false, rolldownOptions: { output: { format: "iife" } } },
  plugins: [data, withoutModules],
};
