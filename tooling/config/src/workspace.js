// What tooling knows of the repository. It comes from the folders and the manifests.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
/** The folders of the published packages. */
export const packageNames = readdirSync(join(root, "packages"));
/** The packages that have a `/lite`. */
export const liteNames = packageNames.filter((name) => name !== "chunk" && name !== "cells");

/**
 * @param {string} name
 * @returns {{ name: string, version: string, description: string }}
 */
export function manifestOf(name) {
  return JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8"));
}

/** The scope of the packages' names in the source, with its "@". */
export const scope = manifestOf("core-kernels").name.split("/")[0];
