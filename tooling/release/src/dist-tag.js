/** @param {string} version */
function numbersOf(version) {
  return version.split(/[.+-]/, 3).map(Number);
}

/**
 * The tag under which a version is published. A prerelease goes under its own name, and `latest` moves only forward. npm
 * refuses a tag that could be a range of versions, such as "0" or "v1.5".
 * @param {string} version
 * @param {string | undefined} latest What the registry has under that tag.
 */
export function distTagOf(version, latest) {
  const prerelease = /^[\d.]+-([^.+]+)/.exec(version)?.[1];
  if (prerelease) return /^(?!latest$)[a-z]{2}/i.test(prerelease) ? prerelease : "next";
  const [ours, theirs] = [version, latest ?? "0.0.0"].map(numbersOf);
  const lead = ours.map((number, i) => number - theirs[i]).find(Boolean) ?? 0;
  return lead < 0 ? `release-${ours[0]}.${ours[1]}` : "latest";
}
