// All that a release asks of a registry. It goes through npm, which has the credentials, proxies and certificates.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../config/src/workspace.js";
import { runVisibly } from "./commands.js";

/**
 * A registry that an .npmrc names for the scope would win over `--registry` alone. npm's retries would hide for a
 * minute that a registry is down, and another run goes on where this one stopped.
 * @param {import("./options.js").Options} options
 */
function flagsFor({ scope, registry }) {
  return [`--registry=${registry}`, `--${scope}:registry=${registry}`, "--fetch-retries=0"];
}

/**
 * @param {string} id A name and a version, such as "@acme/dedup@1.0.0".
 * @param {import("./options.js").Options} options
 * @returns {Promise<boolean>}
 */
export function isPublished(id, options) {
  const args = ["view", id, "version", "--json", "--prefer-online", ...flagsFor(options)];
  return new Promise((resolve, reject) => {
    execFile("npm", args, { cwd: root }, (error, output, errors) => {
      if (!error || /"code": "E404"/.test(output)) resolve(!error && output.trim() !== "");
      else reject(Error(`could not look up ${id} on ${options.registry}:\n${errors || error.message}`));
    });
  });
}

/**
 * @param {string} id
 * @param {string} folder
 * @param {import("./options.js").Options} options
 */
export function publish(id, folder, options) {
  const { access } = JSON.parse(readFileSync(join(root, ".changeset/config.json"), "utf8"));
  const args = ["publish", folder, `--access=${access}`, "--loglevel=error", ...flagsFor(options)];
  runVisibly(`publishing ${id}`, "npm", args);
}
