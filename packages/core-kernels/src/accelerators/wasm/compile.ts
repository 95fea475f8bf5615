/**
 * Compiles an embedded module; `null` where WebAssembly or SIMD is missing or refused.
 *
 * In `text`, the characters from "#" on stand for 0 to 89, and a " " or "!" before one adds 90 or 180.
 */
export function compileWasm(text: string): object | null {
  // Off the heap, where it cannot set off a collection in the middle of a first call.
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 35) bytes[length] = 90 * (code - 31);
    else bytes[length++] += code - 35;
  }
  try {
    return new WebAssembly.Module(bytes.subarray(0, length));
  } catch {
    return null;
  }
}
