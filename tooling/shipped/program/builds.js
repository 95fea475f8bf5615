// Every export of each build.
import * as cachedKey from "@x/cached-key";
import * as cachedKeyLite from "@x/cached-key/lite";
import * as cells from "@x/cells";
import * as chunk from "@x/chunk";
import * as collation from "@x/collation";
import * as collationLite from "@x/collation/lite";
import * as coreKernels from "@x/core-kernels";
import * as coreKernelsLite from "@x/core-kernels/lite";
import * as dedup from "@x/dedup";
import * as dedupLite from "@x/dedup/lite";
import * as isSorted from "@x/is-sorted";
import * as isSortedLite from "@x/is-sorted/lite";
import * as partialSort from "@x/partial-sort";
import * as partialSortLite from "@x/partial-sort/lite";
import * as quantile from "@x/quantile";
import * as quantileLite from "@x/quantile/lite";
import * as sorted from "@x/sorted";
import * as sortedLite from "@x/sorted/lite";
import * as stooge from "@x/stooge";
import * as stoogeLite from "@x/stooge/lite";

export const builds = {
  default: {
    ...cachedKey,
    ...cells,
    ...chunk,
    ...collation,
    ...coreKernels,
    ...dedup,
    ...isSorted,
    ...partialSort,
    ...quantile,
    ...sorted,
    ...stooge,
  },
  lite: {
    ...cachedKeyLite,
    ...collationLite,
    ...coreKernelsLite,
    ...dedupLite,
    ...isSortedLite,
    ...partialSortLite,
    ...quantileLite,
    ...sortedLite,
    ...stoogeLite,
  },
};
