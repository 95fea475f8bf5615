// A vitest setup file for `/lite`: any use of WebAssembly means that a default build has been loaded.
import { afterAll, expect } from "vitest";

let uses = 0;
WebAssembly.Module = new Proxy(WebAssembly.Module, {
  construct(target, [bytes]) {
    const module = new target(bytes);
    // Ours import a memory, which those of other libraries do not.
    if (target.imports(module).some(({ kind }) => kind === "memory")) uses++;
    return module;
  },
});
afterAll(() => expect(uses, "compiled modules").toBe(0));
