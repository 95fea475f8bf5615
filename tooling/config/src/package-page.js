import { packageNames, scope } from "./workspace.js";

/** @param {number} bytes */
export function kilobytes(bytes) {
  return (bytes / 1000).toFixed(1);
}

/** @param {number[]} sizes */
function range(sizes) {
  return `${[...new Set([Math.min(...sizes), Math.max(...sizes)].map(kilobytes))].join(" to ")} kB`;
}

/**
 * The Markdown that goes before the first example of a package's README: how to install it, and what it adds to a bundle.
 * @param {string} name
 * @param {string} readme
 * @param {import("./sizes.js").Size[]} sizes
 * @param {string} [install] The command.
 */
export function startOf(name, readme, sizes, install = `npm install ${scope}/${name}`) {
  const liteSizes = sizes.flatMap(({ lite }) => lite ?? []);
  const lite = liteSizes.length ? `, or ${range(liteSizes)} from \`${scope}/${name}/lite\`` : "";
  const others = packageNames
    .filter((other) => other !== name && readme.includes(`from "${scope}/${other}"`))
    .map((other) => `\`${scope}/${other}\``);
  return [
    `\`\`\`sh\n${install}\n\`\`\`\n`,
    `One import adds ${range(sizes.map(({ bytes }) => bytes))} to a bundle, minified and gzipped${lite}.`,
    ...(others.length ? [`The examples also use ${new Intl.ListFormat("en").format(others)}.`] : []),
  ].join("\n");
}
