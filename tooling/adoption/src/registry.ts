// A registry of our own on a loopback port. It has no uplink, so nothing reaches any other.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { root } from "@x/checks/workspace";
import { vi } from "vitest";

export interface Registry {
  url: string;
  /** The line of an .npmrc that logs a new user in. */
  credentialsOf(user: string): Promise<string>;
  /** All that it has of a package, or `undefined`. */
  packument(name: string): Promise<{ versions: Record<string, object>; readme: string } | undefined>;
  stop(): void;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/**
 * Starts Verdaccio, with its files in `folder`.
 *
 * @param reserved - A package that only the user "owner" may publish.
 */
export async function startRegistry(folder: string, reserved: string): Promise<Registry> {
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  const config = {
    storage: "./storage",
    auth: { htpasswd: { file: "./htpasswd" } },
    packages: {
      [reserved]: { access: "$all", publish: "owner" },
      "**": { access: "$all", publish: "$authenticated" },
    },
    log: { type: "stdout", level: "fatal" },
  };
  mkdirSync(folder);
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const verdaccio = join(root, "tooling/adoption/node_modules/verdaccio/bin/verdaccio");
  const args = [verdaccio, "--config", join(folder, "config.yaml"), "--listen", host];
  const server = spawn(process.execPath, args, { stdio: "ignore" });
  // The tests block this process for longer than the server keeps a connection.
  const headers = { connection: "close", "content-type": "application/json" };
  await vi.waitFor(() => fetch(`${url}-/ping`, { headers }), 60_000);
  return {
    url,
    async credentialsOf(name) {
      const body = JSON.stringify({ name, password: "for this test alone" });
      const response = await fetch(`${url}-/user/org.couchdb.user:${name}`, { method: "PUT", headers, body });
      return `//${host}/:_authToken=${(await response.json()).token}`;
    },
    async packument(name) {
      const response = await fetch(url + name, { headers });
      return response.ok ? response.json() : undefined;
    },
    stop: () => void server.kill(),
  };
}
