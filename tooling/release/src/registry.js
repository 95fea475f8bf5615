// All that a release asks of a registry. It goes through npm, which has the credentials, proxies and certificates.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../config/src/workspace.js";
import { runVisibly } from "./commands.js";
import { distTagOf } from "./dist-tag.js";

/**
 * A registry that an .npmrc names for the scope would win over `--registry` alone. npm's retries would hide for a
 * minute that a registry is down, and another run goes on where this one stopped.
 * @param {import("./options.js").Options} options
 */
function flagsFor({ scope, registry }) {
  return [`--registry=${registry}`, `--${scope}:registry=${registry}`, "--fetch-retries=0"];
}

/**
 * The version that the registry has for a name with a version or a tag, such as "@acme/dedup@1.0.0"; or `undefined`.
 * @param {string} id
 * @param {import("./options.js").Options} options
 * @returns {Promise<string | undefined>}
 */
export function versionOf(id, options) {
  const args = ["view", id, "version", "--json", "--prefer-online", ...flagsFor(options)];
  return new Promise((resolve, reject) => {
    execFile("npm", args, { cwd: root }, (error, output, errors) => {
      if (!error) resolve(output.trim() ? JSON.parse(output) : undefined);
      else if (/"code": "E404"/.test(output)) resolve(undefined);
      else reject(Error(`could not look up ${id} on ${options.registry}:\n${errors || error.message}`));
    });
  });
}

/**
 * @param {string} folder Holds what is published.
 * @param {import("./options.js").Options} options
 */
export async function publish(folder, options) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { access } = JSON.parse(readFileSync(join(root, ".changeset/config.json"), "utf8"));
  const tag = distTagOf(version, await versionOf(`${name}@latest`, options));
  const args = [
    "publish",
    folder,
    `--access=${access}`,
    `--tag=${tag}`,
    "--loglevel=error",
    ...flagsFor(options),
  ];
  runVisibly(`publishing ${name}@${version}`, "npm", args);
}
