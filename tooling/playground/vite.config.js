// The built playground works from a file, where a browser allows neither modules nor `fetch`. So all is plain scripts.
import { cities, films, flights } from "../datasets/src/index.ts";

const rowsOf = {
  // GeoNames gives 0 where it does not know.
  cities: () => cities().map((city) => ({ ...city, population: city.population || null })),
  films: () =>
    films().map((film) => ({
      title: film.Title === null ? null : `${film.Title}`.trim(),
      rating: film["IMDB Rating"],
      length: film["Running Time min"],
      genre: film["Major Genre"],
    })),
  flights,
};

const tables = Object.entries(rowsOf).map(([name, rows]) => ({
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
  appType: "mpa",
  build: { modulePreload: false, rolldownOptions: { output: { format: "iife" } } },
  plugins: [data, withoutModules],
};
