import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SEEDED } from '../../../testing/programs';
import { runPlain, runTraced } from '../../../testing/run';
import { rxjs } from '../../../testing/rxjs';
import {
  asyncChains,
  CHAIN_SETUP,
  codeOf,
  iteratorChains,
  observableChains,
} from '../../../testing/stream-chains';

vi.stubGlobal('rx', rxjs);

test.each([
  ['generators', iteratorChains({ withHelpers: false })],
  ['async generators', asyncChains],
  ['RxJS operators', observableChains],
])('a chain of %s has the same effects in the same order when it is watched', async (_, chains) => {
  await fc.assert(
    fc.asyncProperty(chains, async (chain) => {
      const plain = await runPlain(CHAIN_SETUP + codeOf(chain, { piped: false }));
      const traced = await runTraced('hack', codeOf(chain, { piped: true }), {
        setup: CHAIN_SETUP,
      });
      expect(plain.error).toBeUndefined();
      expect(traced.log).toEqual(plain.log);
      const streams = [...traced.trace.streams.values()];
      expect(streams).not.toEqual([]);
      expect(streams.filter(({ unwatchedBecause }) => unwatchedBecause)).toEqual([]);
    }),
    { ...SEEDED, numRuns: SEEDED.numRuns / 4 },
  );
});
