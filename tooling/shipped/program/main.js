// Calls every export of both builds and checks the results, on any host and after any bundler.
import "@x/stooge/methods";
import { builds } from "./builds.js";
import { faultsOf, SIZES } from "./run.js";

/** What went wrong, how many exports were checked, and whether any WebAssembly was instantiated. */
export async function main(sizes = SIZES) {
  const report = { faults: [], checked: 0, usedWasm: false };
  if (typeof WebAssembly === "object") {
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, [module, imports]) {
        const instance = new Instance(module, imports);
        report.usedWasm = true;
        return instance;
      },
    });
  }
  for (const [build, x] of Object.entries(builds)) {
    const names = Object.keys(x);
    for (const fault of await faultsOf(x, names, sizes)) report.faults.push(`${build}: ${fault}`);
    report.checked += names.length;
  }
  if ([2, 3, 1].stoogeSort().join() !== "1,2,3") report.faults.push("the methods of stooge");
  return report;
}
