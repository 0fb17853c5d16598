import { LIMITS } from '../../limits';
import type { Snapshot } from '../../values/snapshot';
import { isObject, max, min } from './intrinsics';
import { isSameData } from './same-snapshot';
import { Snapshotter, type WatchPromise } from './take-snapshot';

const LEAST_ROOM = 30;

/** A value with its snapshot, which can be taken again on the same terms. */
export interface Recording {
  readonly value: unknown;
  readonly room: number;
  readonly snapshot: Snapshot;
}

/** Takes a run's snapshots, and keeps their total size bounded. */
export class Recorder {
  #shared: number = LIMITS.runValues;

  constructor(readonly watchPromise: WatchPromise) {}

  /** For what is shown first, however much has been recorded before. */
  full(value: unknown): Recording {
    return this.#record(value, LIMITS.snapshotValues, false);
  }

  rationed(value: unknown): Recording {
    return this.#record(value, max(LEAST_ROOM, min(LIMITS.snapshotValues, this.#shared)), true);
  }

  /** A new recording of the value if it no longer looks as it did. */
  changed({ value, room, snapshot }: Recording): Recording | undefined {
    if (!isObject(value)) return undefined;
    const current = this.#record(value, room, false);
    return isSameData(current.snapshot, snapshot) ? undefined : current;
  }

  #record(value: unknown, room: number, isCharged: boolean): Recording {
    const snapshotter = new Snapshotter(room, this.watchPromise);
    const snapshot = snapshotter.take(value);
    if (isCharged) this.#shared -= room - snapshotter.room;
    return { value, room, snapshot };
  }
}

/** Whether a growing count is worth a report: often at first, then ever more rarely. */
export const isMilestone = (count: number): boolean =>
  (count & (count - 1)) === 0 || count % 0x40000 === 0;
