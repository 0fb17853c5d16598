import { NativeError, provide } from './intrinsics';

const WITHHELD = {
  close: 'A lane cannot close its worker. It ends when its code and its timers have finished.',
  postMessage: 'A lane cannot post messages to the page. Use console.log to show a value.',
  Worker: 'A lane cannot start workers of its own.',
};

/** Replaces what would let a program outlive its run, or flood the page, with a clear error. */
export function withholdGlobals(): void {
  for (const [name, message] of Object.entries(WITHHELD)) {
    for (let owner: object | null = globalThis; owner; owner = Reflect.getPrototypeOf(owner)) {
      Reflect.deleteProperty(owner, name);
    }
    provide(globalThis, name, function withheld(): never {
      throw new NativeError(message);
    });
  }
}
