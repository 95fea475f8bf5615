import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type { Flight } from "@x/testkit/datasets";
import { type Guest, guestsFolder } from "./guest.js";

/** The part of @duckdb/node-api that is used here. */
interface Connection {
  run(sql: string): Promise<{ getRows(): Promise<number[][]> }>;
  createAppender(
    table: string,
  ): Promise<{ appendInteger(x: number): void; endRow(): void; closeSync(): void }>;
}

let loaded: Promise<Connection> | undefined;

async function load(flights: Flight[]): Promise<Connection> {
  const { DuckDBInstance } = createRequire(guestsFolder)("@duckdb/node-api");
  const connection: Connection = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
  await connection.run("CREATE TABLE flights (position INTEGER, distance INTEGER, delay INTEGER)");
  const appender = await connection.createAppender("flights");
  flights.forEach(({ distance, delay }, position) => {
    for (const value of [position, distance, delay]) appender.appendInteger(value);
    appender.endRow();
  });
  appender.closeSync();
  return connection;
}

/** DuckDB on one thread. Its table is loaded beforehand, and its result is read into JavaScript afterwards. */
export const duckdb: Guest<Flight[], Flight[]> = {
  name: "DuckDB",
  missing: () =>
    existsSync(new URL("node_modules/@duckdb/node-api", guestsFolder))
      ? undefined
      : "run `npm install --no-package-lock --prefix tooling/bench/guests`",
  async time(flights) {
    loaded ??= load(flights);
    const connection = await loaded;
    const start = performance.now();
    const result = await connection.run("SELECT position FROM flights ORDER BY distance, delay DESC");
    const milliseconds = performance.now() - start;
    return [milliseconds, (await result.getRows()).map(([position]) => flights[position])];
  },
};
