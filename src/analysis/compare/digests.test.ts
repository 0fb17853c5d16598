import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { digestOnly } from '../../model/snapshot';
import { SEEDED } from '../../testing/programs';
import { listingOf, snapshotOf, valueOf } from '../../testing/run';
import { compareDigests, limitPassedBy } from './digests';
import { compareSnapshots } from './equality';
import { firstDifferenceIn } from './hidden-difference';

const byDigests = (a, b) => compareDigests(valueOf(a), valueOf(b)).equality;

function ring(first, keys = ['n', 'next']) {
  const node = {};
  for (const key of keys) node[key] = key === 'n' ? first : { back: node };
  return node;
}
const doubled = (times, leaf) =>
  Array(times)
    .fill()
    .reduce((inner) => [inner, inner], leaf);
const chain = (length, leaf) =>
  Array(length)
    .fill()
    .reduce((next) => ({ next }), leaf);
const withGetter = (n) => ({
  n,
  get lazy() {
    throw new Error('A getter ran.');
  },
});
const shared = { a: 1 };
const long = 'x'.repeat(1e5);

test.each(
  [
    ['NaN', [NaN], [0 / 0], 'same'],
    ['the zeros', [0, 0], [-0, -0], 'different'],
    ['a number and its text', 1, '1', 'different'],
    ['texts that are split elsewhere', ['ab', 'c'], ['a', 'bc'], 'different'],
    ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }, 'same'],
    ['swapped values', { a: 1, b: 2 }, { a: 2, b: 1 }, 'different'],
    ['a hole and undefined', Array(1), [undefined], 'different'],
    ['a property of an array', Object.assign([1], { a: 1 }), [1], 'different'],
    ['symbol keys', { [Symbol('a')]: 1 }, { [Symbol('a')]: 2 }, 'different'],
    [
      'symbols that look alike',
      { [Symbol()]: 1, [Symbol()]: 2 },
      { [Symbol()]: 2, [Symbol()]: 1 },
      'unknown',
    ],
    ['a shared object and its copies', [shared, shared], [{ a: 1 }, { a: 1 }], 'same'],
    ['2 ** 200 paths to one leaf', doubled(200, 1), doubled(200, 1), 'same'],
    ['2 ** 200 paths to another leaf', doubled(200, 1), doubled(200, 2), 'different'],
    ['deep chains', chain(15_000, 1), chain(15_000, 2), 'different'],
    ['cycles with keys in another order', ring(1), ring(1, ['next', 'n']), 'same'],
    ['cycles with other contents', ring(1), ring(2), 'different'],
    ['a cycle and its unrolling', ring(1), { n: 1, next: { back: ring(1) } }, 'unknown'],
    ['long strings', `${long}a`, `${long}b`, 'different'],
    ['long BigInts', 10n ** 20_000n, 10n ** 20_000n + 1n, 'different'],
    ['a set and an array', new Set([1]), [1], 'different'],
    ['typed arrays of two kinds', new Uint8Array(2), new Int8Array(2), 'different'],
    ['buffers', Uint8Array.of(1).buffer, Uint8Array.of(2).buffer, 'different'],
    ['errors', [new RangeError('a')], [new RangeError('b')], 'different'],
    [
      'errors that name generated variables',
      new Error('no $piped'),
      new Error('no $piped2'),
      'unknown',
    ],
    [
      'messages that quote code',
      ['$piped.f is not a function'],
      ['x.f is not a function'],
      'unknown',
    ],
    ['functions', [() => 1], [() => 1], 'unknown'],
    ['values beside functions', [() => 1, 1], [() => 1, 2], 'different'],
    ['a getter and a value', withGetter(1), { n: 1, lazy: 1 }, 'unknown'],
    ['values beside getters', withGetter(1), withGetter(2), 'different'],
    ['a proxy and an object', new Proxy({ a: 1 }, {}), { a: 2 }, 'unknown'],
  ].map(([name, a, b, equality]) => [name, () => byDigests(a, b), equality]),
)('the digests of %s', (_, compare, equality) => {
  expect(compare()).toBe(equality);
});

test('digests and snapshots agree on small values', () => {
  const small = fc.anything({
    key: fc.constantFrom('a', 'b'),
    values: [fc.constantFrom(0, -0, '0', null, undefined)],
    maxDepth: 2,
    maxKeys: 2,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withBoxedValues: true,
  });
  fc.assert(
    fc.property(small, small, (a, b) => {
      expect(byDigests(a, b)).toBe(compareSnapshots(valueOf(a), valueOf(b)));
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('changes that affect few bits do not cancel each other', () => {
  const digests = [];
  for (let size = 0.5; size < 3000; size++) {
    for (const a of [size, -size])
      for (const b of [0.5, -0.5]) digests.push(snapshotOf([a, [b]]).digest);
  }
  expect(new Set(digests).size).toBe(digests.length);
});

test('100,000 values are compared, and one more is past a limit that is named', () => {
  expect(byDigests(Array(100_000).fill(1), Array(100_000).fill(1))).toBe('same');
  for (const big of [Array(100_001).fill(1), Array(2 ** 32 - 1), 'x'.repeat(6e6)]) {
    const value = valueOf(big);
    expect(compareDigests(value, value).equality).toBe('unknown');
    expect(limitPassedBy([value])).toBe('the limit of 100,000 values in a stage');
  }
});

test('promises are compared by their outcomes, even where those hold the promise itself', () => {
  const promiseOf = (state, value) => {
    const promise = Promise.resolve();
    const digestOf = (part) => digestOnly(snapshotOf(part, { watch: () => 1 }).digest);
    const outcomes = new Map(state && [[1, { state, value: digestOf([value, promise]) }]]);
    return { snapshot: digestOf(promise), outcomes };
  };
  const others = [['fulfilled', 1], ['fulfilled', 2], ['rejected', 1], []];
  expect(
    others.map((other) => compareDigests(promiseOf('fulfilled', 1), promiseOf(...other)).equality),
  ).toEqual(['same', 'different', 'different', 'unknown']);
});

describe('the first difference', () => {
  test.each([
    [[1, { a: 1, b: 2 }], [1, { b: 3, a: 1 }], 'value[1].b', '2', '3'],
    [[1], [1, 'a'], 'value[1]', '(missing)', '"a"'],
    [new Map([['a b', [0]]]), new Map([['a b', [-0]]]), 'value.get("a b")[0]', '0', '-0'],
    [
      { 'a b': `${'x'.repeat(99)}ab` },
      { 'a b': `${'x'.repeat(99)}c` },
      'value["a b"].slice(99)',
      '"ab"',
      '"c"',
    ],
    [
      Object.assign(ring(1), { z: 1 }),
      Object.assign(ring(1), { z: [] }),
      'value.z',
      '1',
      'Array […]',
    ],
  ])('of %o and %o is at %s', (a, b, path, left, right) => {
    expect(firstDifferenceIn(listingOf(a), listingOf(b))).toEqual({ path, left, right });
  });
});
