// A vitest setup file for `/lite`: any use of WebAssembly means that a default build has been loaded.
import { afterAll, expect } from "vitest";

let uses = 0;
WebAssembly.Module = new Proxy(WebAssembly.Module, {
  construct(target, [bytes]) {
    uses++;
    return new target(bytes);
  },
});
afterAll(() => expect(uses, "compiled modules").toBe(0));
