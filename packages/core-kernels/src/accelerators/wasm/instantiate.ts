/** An instance of a module, with a memory of its own that holds whatever an earlier call left in it. */
export interface WasmInstance<Exports> {
  exports: Exports;
  buffer: ArrayBuffer;
}

/**
 * A new instance of an embedded module, or why there is none: WebAssembly or SIMD may be missing or forbidden.
 *
 * Each instance compiles its own `Module`, since the JavaScriptCore of Safari 17 aborts at the fifth memory for one
 * module with SIMD. A memory is never grown: that detaches its buffer, after which V8 slows every typed array's accesses.
 */
export function instantiate<Exports>(
  text: string,
  pages: number,
): WasmInstance<Exports> | "module refused" | "memory refused" {
  let module: WebAssembly.Module | undefined;
  try {
    module = new WebAssembly.Module(decode(text));
    const memory = new WebAssembly.Memory({ initial: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { exports: exports as Exports, buffer: memory.buffer };
  } catch {
    return module ? "memory refused" : "module refused";
  }
}

/** In `text`, the characters from "#" on stand for 0 to 89, and a " " or "!" before one adds 90 or 180. */
function decode(text: string): Uint8Array<ArrayBuffer> {
  // Off the heap, where it cannot set off a collection in the middle of a first call.
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 35) bytes[length] = 90 * (code - 31);
    else bytes[length++] += code - 35;
  }
  return bytes.subarray(0, length);
}
