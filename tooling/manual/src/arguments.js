// What each argument means. Arguments of one name mean the same everywhere, so each is explained once.

const ORDERING = "docs/ordering.md";
const KEY = "A function `(item, index) => value`, or the name of a property.";
const LEVELS = `For several columns, a list of [levels](${ORDERING}#keys-names-and-levels): each is a key or \`{ key, descending?, missing?, compare? }\`, and decides only the ties of those before it.`;

const FIELDS = {
  descending: "`descending`: `true` flips the order.",
  missing: '`missing`: `"first"` or `"last"`, for where `null`, `undefined`, `NaN` and invalid dates go.',
  compare: "`compare`: a comparator of keys, in place of natural order. With it, a key may be of any type.",
  strict: "`strict`: `true` allows no ties.",
  out: "`out`: a `Uint32Array` of the same length, to fill and return.",
  ties: '`ties`: the rank of items that tie: `"min"` (the default), `"max"`, `"dense"`, `"average"` or `"ordinal"`.',
  concurrency: "`concurrency`: the most keys that are awaited at once; by default 16.",
  signal: "`signal`: an `AbortSignal`.",
  maxLength: "`maxLength`: the longest array that is accepted; by default 2,048.",
  method: '`method`: one of [NumPy\'s methods](packages/quantile/README.md), such as `"inverted_cdf"`.',
};

/** The fields that each type of options brings. */
const FIELDS_OF_TYPES = [
  [/Order\b/, ["descending", "missing"]],
  [/KeyOrder|KeyCheckOrder|LevelsOrder/, ["compare"]],
  [/CheckOrder|Strictness/, ["strict"]],
  [/ArgsortOptions/, ["out"]],
  [/RankOptions/, ["ties"]],
  [/AsyncOptions/, ["concurrency", "signal"]],
  [/LengthLimit/, ["maxLength"]],
  [/QuantileOptions/, ["method"]],
];

function options({ name, module, type }) {
  if (module === `${scope}/collation`) return "The options of `Intl.Collator`, such as `{ numeric: true }`.";
  if (module === `${scope}/dedup`)
    return "The order of an earlier sort. Only its `compare` is used: keys that tie under it are the same.";
  const fields = FIELDS_OF_TYPES.flatMap(([pattern, each]) => (pattern.test(type) ? each : []))
    // The name of the function gives the direction.
    .filter((field) => field !== "descending" || !/^(kSmallest|kLargest|min|max)/.test(name));
  const link = fields.includes("missing")
    ? ` See [direction and missing values](${ORDERING}#direction-and-missing-values).`
    : "";
  return `An object with any of these fields.${link}\n\n${fields.map((field) => `- ${FIELDS[field]}`).join("\n")}`;
}

function key({ type, isOptional }) {
  return [KEY, /Level/.test(type) && LEVELS, isOptional && "Without it, each item is its own key."]
    .filter(Boolean)
    .join(" ");
}

const comparatorOf = (what) =>
  `A [comparator](${ORDERING}#callbacks) \`${what} => number\`: negative if the first comes first, positive if the second does, and zero for a tie.`;

/** By an argument's name: its explanation, or a function that gives it for one use. */
const ARGUMENTS = {
  a: ({ name }) =>
    name === "compare"
      ? "A value in natural order."
      : "An array or a typed array that is sorted in the given order.",
  b: ({ name }) =>
    name === "compare" ? "The value to compare it with." : "Another, sorted in the same order.",
  compare: ({ name }) => comparatorOf(/Bound|Search/.test(name) ? "(element, target)" : "(a, b)"),
  end: "The position after the last of the range, as in `slice`.",
  index: "A position in the sorted order, from 0.",
  item: ({ name }) => (name === "keysOf" ? "The item whose keys are wanted." : "The item to insert."),
  items: "An array or any other iterable. It is read once, and not changed.",
  k: "The most items to keep: a whole number, or `Infinity`.",
  key,
  keys: key,
  locales: 'A language tag such as `"de"`, or a list of them. By default, the host\'s.',
  options,
  order: options,
  out: "An array or a typed array as long as `positions`, to fill and return. It may be `values` itself.",
  p: "A share from 0 to 1, where the median is 0.5. For a list of them, the result is a list too.",
  positions: "Whole numbers that lie within `values`, such as an argsort gives.",
  same: ({ name }) =>
    name === "runsBy"
      ? "`(current, previous) => boolean`: whether the run goes on."
      : "`(current, kept) => boolean`: `true` drops `current`, as a repeat of the last element that was kept.",
  sources: "A list of iterables that are each sorted in the given order.",
  start: "The first position of the range, from 0.",
  target: ({ name }) =>
    !name.endsWith("ByKey")
      ? "The value to look for."
      : `The key to look for.${name === "nearestByKey" ? "" : " With levels, an array of the first one or more keys."}`,
  targets: "An array or a typed array of the values to look for, in any order.",
  v: ({ name, module }) =>
    module !== `${scope}/sorted`
      ? "An array or a typed array. It is changed in place."
      : `An array${name.startsWith("insert") ? "" : " or a typed array"} that is sorted in the given order.`,
  values: "An array or a typed array.",
  weights: "An array or a typed array with the weight of each item: finite, and not negative.",
};

/** The Markdown that explains a parameter of a function, if there is any. */
export function explanationOf(parameter, { name, parent }) {
  const entry = ARGUMENTS[parameter.name];
  const use = {
    name,
    module: parent.name,
    type: `${parameter.type}`,
    isOptional: parameter.flags.isOptional,
  };
  return typeof entry === "function" ? entry(use) : entry;
}
