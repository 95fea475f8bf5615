// A vitest setup file: sorts enough keys for the kernel to be compiled, so that every later sort that is long enough
// uses it, and fails if it was not.
import { argsort } from "@x/cached-key";

const { Instance } = WebAssembly;
let instances = 0;
WebAssembly.Instance = new Proxy(Instance, {
  construct(_target, [module, imports]) {
    instances++;
    return new Instance(module, imports);
  },
});
argsort(new Float64Array(5000));
WebAssembly.Instance = Instance;
if (!instances) throw new Error("the sort of keys did not use WebAssembly");
