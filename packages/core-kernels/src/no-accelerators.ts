// What `/lite` has in place of accelerators/index.ts.

function decline(): undefined {}

export {
  decline as arrangeBy,
  decline as comparatorFor,
  decline as order,
  decline as orderTyped,
  decline as readersFor,
  decline as rewrite,
  decline as selectByComparator,
  decline as selectNumbers,
  decline as sortByComparator,
  decline as sortNumbers,
  decline as mergeSort,
};
