// Instances of WebAssembly outlive a call. A call takes one out of its pool, so a callback
// that calls the library again gets another. It must give it back even if it fails: a `WeakRef` keeps its target to
// the end of the current job, so in a long loop all that is dropped piles up.
import { instantiate, type WasmInstance } from "./instantiate.js";

export interface Pool<Exports> {
  /** The embedded module. */
  module: string;
  /** The least memory that has been refused; 0 if WebAssembly itself has. */
  refusedBytes: number;
  /** The memory of the one instance that is held strongly. */
  smallBytes: number;
  small: WasmInstance<Exports> | undefined;
  large: WeakRef<WasmInstance<Exports>>[];
}

const PAGE_BYTES = 65_536;
/** Addresses have to fit a signed 32-bit integer. */
const MAX_BYTES = 2e9;
/** Outgrown instances pile up to the end of the job too. At this ratio, all of them are no more than the last. */
const GROWTH = 2;

export function createPool<Exports>(module: string, smallPages: number): Pool<Exports> {
  return {
    module,
    refusedBytes: MAX_BYTES,
    smallBytes: smallPages * PAGE_BYTES,
    small: undefined,
    large: [],
  };
}

/**
 * An instance with at least `bytes` of memory, or `undefined` where there is none to be had. Nothing is tried twice.
 *
 * @param outgrown - The instance that it is to replace.
 */
export function takeInstance<Exports>(
  pool: Pool<Exports>,
  bytes: number,
  outgrown?: WasmInstance<Exports>,
): WasmInstance<Exports> | undefined {
  if (bytes >= pool.refusedBytes) return undefined;
  const isSmall = bytes <= pool.smallBytes;
  const idle = isSmall ? pool.small : pool.large.pop()?.deref();
  if (isSmall) pool.small = undefined;
  if (idle && idle.buffer.byteLength >= bytes) return idle;
  const grown = GROWTH * ((idle ?? outgrown)?.buffer.byteLength ?? 0);
  const wanted = Math.max(bytes, pool.smallBytes, Math.min(grown, pool.refusedBytes / GROWTH));
  const instance = instantiate<Exports>(pool.module, Math.ceil(wanted / PAGE_BYTES));
  if (typeof instance === "object") return instance;
  pool.refusedBytes = isSmall || instance === "module refused" ? 0 : wanted;
  return undefined;
}

export function giveBack<Exports>(pool: Pool<Exports>, instance: WasmInstance<Exports> | undefined): void {
  if (!instance) return;
  if (instance.buffer.byteLength <= pool.smallBytes) pool.small = instance;
  else if (typeof WeakRef === "function") pool.large.push(new WeakRef(instance));
}
