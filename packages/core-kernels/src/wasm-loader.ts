/**
 * Compiles an embedded module; `null` where WebAssembly or SIMD is missing or refused.
 *
 * In `text`, the characters from "#" on stand for 0 to 89, and a " " or "!" before one adds 90 or 180.
 */
export function compileWasm(text: string): WebAssembly.Module | null {
  const bytes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const carry = text.charCodeAt(i) < 35 ? 90 * (text.charCodeAt(i++) - 31) : 0;
    bytes.push(carry + text.charCodeAt(i) - 35);
  }
  try {
    return new WebAssembly.Module(new Uint8Array(bytes));
  } catch {
    return null;
  }
}
