// What `/lite` has in place of accelerators/index.ts.

function decline(): undefined {}

export {
  decline as argsortByLevels,
  decline as groupsByLevels,
  decline as groupsOfTyped,
  decline as argsortTyped,
  decline as arrangeBy,
  decline as arrangeByLevels,
  decline as selectBy,
  decline as selectNumbers,
  decline as sliceByLevels,
  decline as sortBy,
  decline as sortByLevels,
  decline as sortNumbers,
  decline as toSortedByLevels,
};
