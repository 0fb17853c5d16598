/** The global through which a library's script hands its exports to the worker. */
export const OFFERED = '$offeredLibrary';

/** The library is the default export, and each of its members a named one. */
export function offer(library: object): void {
  Reflect.set(globalThis, OFFERED, { ...library, default: library });
}
