import { LIMITS } from '../../limits';
import type { Snapshot } from '../../values/snapshot';
import { max, min } from './intrinsics';
import { Snapshotter, type WatchPromise } from './take-snapshot';

const LEAST_ROOM = 30;

/** Takes a run's snapshots, and keeps their total size bounded. */
export class Recorder {
  #shared: number = LIMITS.runValues;

  constructor(readonly watchPromise: WatchPromise) {}

  /** For what is shown first, however much has been recorded before. */
  full(value: unknown): Snapshot {
    return new Snapshotter(LIMITS.snapshotValues, this.watchPromise).take(value);
  }

  rationed(value: unknown): Snapshot {
    const room = max(LEAST_ROOM, min(LIMITS.snapshotValues, this.#shared));
    const snapshotter = new Snapshotter(room, this.watchPromise);
    const snapshot = snapshotter.take(value);
    this.#shared -= room - snapshotter.room;
    return snapshot;
  }
}

/** Whether a growing count is worth a report: often at first, then ever more rarely. */
export const isMilestone = (count: number): boolean =>
  (count & (count - 1)) === 0 || count % 0x40000 === 0;
