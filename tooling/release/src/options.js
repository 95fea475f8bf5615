import { parseArgs } from "node:util";
import { packageNames } from "../../config/src/workspace.js";

/**
 * @typedef {object} Options
 * @property {string} scope Such as "@acme".
 * @property {string} registry
 * @property {string | undefined} repository Its web address, without a slash at the end.
 * @property {boolean} dryRun
 */

const USAGE = "npm run release -- --scope @acme --registry URL [--repository URL] [--dry-run]";
/** npm's limit on the name of a package, with its scope. */
const MAX_NAME_LENGTH = 214;

/**
 * @param {string[]} args
 * @returns {Options}
 */
export function readOptions(args) {
  try {
    const text = /** @type {const} */ ({ type: "string" });
    const options = /** @type {const} */ ({
      scope: text,
      registry: text,
      repository: text,
      "dry-run": { type: "boolean" },
    });
    const { scope, registry, repository, "dry-run": dryRun } = parseArgs({ args, options }).values;
    if (!scope || !registry) {
      const missing = [!scope && "--scope", !registry && "--registry"].filter(Boolean);
      throw Error(`${missing.join(" and ")} must be given, since there is no default.`);
    }
    return {
      scope: checkScope(scope),
      registry: checkAddress("--registry", registry),
      repository: repository && checkAddress("--repository", repository.replace(/^git\+|(\.git)?\/*$/g, "")),
      // Typed before the `--`, the flag goes to npm, which passes it on like this.
      dryRun: dryRun || process.env.npm_config_dry_run === "true",
    };
  } catch (error) {
    throw Error(`${/** @type {Error} */ (error).message}\nUsage: ${USAGE}`);
  }
}

/** @param {string} scope */
function checkScope(scope) {
  if (!/^@[a-z\d][a-z\d._-]*$/.test(scope))
    throw Error(
      `--scope must be "@" and a name in lower-case letters, digits, "-", "_" and ".", got "${scope}".`,
    );
  if (packageNames.some((name) => `${scope}/${name}`.length > MAX_NAME_LENGTH))
    throw Error(
      `--scope is too long: with it, a package's name has more than ${MAX_NAME_LENGTH} characters.`,
    );
  return scope;
}

/**
 * @param {string} flag
 * @param {string} address
 */
function checkAddress(flag, address) {
  if (!/^https?:\/\//.test(address) || !URL.canParse(address))
    throw Error(`${flag} must be an http or https URL, got "${address}".`);
  const { username, password } = new URL(address);
  if (username || password)
    throw Error(`${flag} must hold no credentials. Those belong in npm's configuration.`);
  return address;
}
