// What `/lite` has in place of accelerators/index.ts.

function decline(): undefined {}

export {
  decline as arrangeBy,
  decline as order,
  decline as orderTyped,
  decline as readersFor,
  decline as reorder,
  decline as rewrite,
  decline as selectBy,
  decline as selectNumbers,
  decline as sortBy,
  decline as sortNumbers,
  decline as stableSort,
  decline as withWarmScratch,
};
