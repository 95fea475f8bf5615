import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { type Guest, guestsFolder } from "./guest.js";

/** The part of @duckdb/node-api that is used here. */
interface Connection {
  run(sql: string): Promise<{ getRows(): Promise<number[][]> }>;
  createAppender(
    table: string,
  ): Promise<Record<`append${Type}`, (x: number) => void> & { endRow(): void; closeSync(): void }>;
}

type Type = "SmallInt" | "Integer" | "Float";

async function load(types: Type[], columns: ArrayLike<number>[]): Promise<Connection> {
  const { DuckDBInstance } = createRequire(guestsFolder)("@duckdb/node-api");
  const connection: Connection = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
  await connection.run(`CREATE TABLE t (position INTEGER, ${types.map((type, i) => `c${i} ${type}`)})`);
  const appender = await connection.createAppender("t");
  for (let position = 0; position < columns[0].length; position++) {
    appender.appendInteger(position);
    for (const [i, type] of types.entries()) appender[`append${type}`](columns[i][position]);
    appender.endRow();
  }
  appender.closeSync();
  return connection;
}

/**
 * DuckDB on one thread, giving the positions in the order of `orderBy`, where the columns are c0, c1 and so on. Its
 * table is loaded beforehand, from the first input, and its result is read into JavaScript afterwards.
 */
export function duckdb<Input, Output>(
  types: Type[],
  orderBy: string,
  columnsOf: (input: Input) => ArrayLike<number>[],
  outputOf: (positions: number[], input: Input) => Output,
): Guest<Input, Output> {
  let loaded: Promise<Connection> | undefined;
  return {
    name: "DuckDB",
    missing: () =>
      existsSync(new URL("node_modules/@duckdb/node-api", guestsFolder))
        ? undefined
        : "run `npm install --no-package-lock --prefix tooling/bench/guests`",
    async time(input) {
      loaded ??= load(types, columnsOf(input));
      const connection = await loaded;
      const start = performance.now();
      const result = await connection.run(`SELECT position FROM t ORDER BY ${orderBy}`);
      const milliseconds = performance.now() - start;
      return [milliseconds, outputOf((await result.getRows()).flat(), input)];
    },
  };
}
