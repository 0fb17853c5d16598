import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SHAPE } from '../../../model/packed-snapshot';
import { SEEDED } from '../../../testing/programs';
import { recorder } from '../../../testing/run';
import { unpackSnapshot } from '../../host/unpack-snapshot';

// Records are only a shortcut, so every test compares them with a recorder that has them off.

function walkingRecorder() {
  const own = recorder();
  own.digester.records.isOff = true;
  return own;
}

const unpacked = ({ snapshot: { tokens, digest } }) => ({ value: unpackSnapshot(tokens), digest });
const usesRecords = ({ tokens }) => tokens.includes(SHAPE);
const listOf = (make, length = 20) => Array.from({ length }, (_, id) => make(id));

function expectSameRecording(value, quick = recorder(), walking = walkingRecorder()) {
  const recording = quick.recordFirstPass(value);
  expect(unpacked(recording)).toEqual(unpacked(walking.recordFirstPass(value)));
  return recording;
}

const fail = () => {
  throw new Error('The program’s code ran.');
};
const shared = { name: 'shared', tags: ['a'] };
const nestedIn = (levels, value) => (levels === 0 ? value : [nestedIn(levels - 1, value)]);

test.each([
  ['flat objects', (id) => ({ id, name: `n${id}`, share: id / 7, isOdd: id % 2 === 1, no: null })],
  ['shapes that vary', (id) => ({ tags: Array(id % 3).fill('a'), [`k${id % 2}`]: {} })],
  ['arrays', (id) => [id, -id - 1, 2 ** 26 + id, 1e21]],
  ['dates and undefined', (id) => ({ at: new Date(id * 1e13 - 1e14), none: undefined })],
  ['dates', (id) => new Date(id)],
  ['a shared object', (id) => ({ id, shared })],
  ['odd keys', (id) => JSON.parse(`{"b":1,"2":${id},"__proto__":3,"toJSON":4,"\\ud800":5}`)],
  ['long texts', (id) => ({ ['k'.repeat(120)]: 'x'.repeat(id * 40) })],
  ['messages that quote code', () => ({ message: '$piped.f is not a function' })],
])('a list of %s is recorded as walking would record it', (_, make) => {
  expect(usesRecords(expectSameRecording(listOf(make)))).toBe(true);
  // This one runs out of room.
  expectSameRecording(listOf(make, 1500).slice(0, 1100));
  for (const levels of [15, 16, 19]) expectSameRecording(nestedIn(levels, listOf(make)));
});

test.each([
  ['-0', () => ({ a: -0 })],
  ['NaN', () => [NaN]],
  ['a BigInt', () => ({ a: 1n })],
  ['an invalid date', () => ({ a: new Date(NaN) })],
  ['a date with a property', () => Object.assign(new Date(0), { a: 1 })],
  ['a false date', () => ({ a: Object.create(Date.prototype) })],
  ['a getter', () => Object.defineProperty({}, 'a', { get: fail, enumerable: true })],
  ['a hidden property', () => Object.defineProperty({}, 'a', { value: 1 })],
  ['a symbol key', () => ({ [Symbol('a')]: 1 })],
  ['a hole', () => ({ a: Array(1) })],
  ['a hole beside a property', () => Object.assign(Array(1), { a: 1 })],
  ['a property of an array', () => Object.assign([1], { a: 1 })],
  ['no prototype', () => Object.create(null)],
  ['a proxy', () => ({ a: new Proxy({}, { ownKeys: fail, getPrototypeOf: fail }) })],
  ['a cycle', () => ((record) => (record.self = record))({})],
  ['many values', () => Array(200).fill(1)],
])('an object with %s is no record', (_, make) => {
  expect(usesRecords(expectSameRecording(listOf(make)))).toBe(false);
  expectSameRecording([...listOf((id) => ({ id })), make(), { id: 0 }]);
});

test('shared objects count once against the limit of a stage', () => {
  const wide = Object.fromEntries(listOf((id) => [`k${id}`, id], 5));
  const { snapshot } = expectSameRecording(listOf((id) => ({ id, wide }), 30_000));
  expect(snapshot.digest).not.toBe('comparedStageValues');
  const tooMany = listOf((id) => ({ id, a: 1, b: 2 }), 30_000);
  const quick = recorder();
  for (const list of [tooMany, tooMany.toReversed()])
    expect(quick.recordFirstPass(list).snapshot.digest).toBe('comparedStageValues');
});

test.each([
  ['toJSON', Object.prototype, { value: fail }],
  ['value', Object.prototype, { value: 1 }],
  ['3', Array.prototype, { set: fail }],
])('a program that defines %s on a prototype changes nothing', (key, prototype, descriptor) => {
  const list = listOf((id) => ({ id, a: 1, b: 2, c: 3 }));
  const quick = recorder();
  const before = quick.recordFirstPass(list);
  Object.defineProperty(prototype, key, { __proto__: null, ...descriptor, configurable: true });
  let changed, after;
  try {
    changed = quick.changed(before);
    after = quick.recordFirstPass(list);
  } finally {
    delete prototype[key];
    Array.prototype.length = 0;
  }
  expect(changed).toBeUndefined();
  expect(unpacked(after)).toEqual(unpacked(before));
});

const CHANGES = {
  nothing() {},
  value: (record, value) => (record.a = value),
  inner: (record, value) => record.inner?.push(value),
  time: ({ a }) => a instanceof Date && a.setTime(1),
  removal: (record) => delete record.a,
  order(record) {
    const { id } = record;
    delete record.id;
    record.id = id;
  },
  copy: (record, _, list) => (list[list.indexOf(record)] = structuredClone(record)),
  share: (record, _, list) => (record.inner = list[0].inner),
  reversal: (_, __, list) => list.reverse(),
};

test('records follow every change to a list, from stage to stage', () => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, -0, 0),
    fc.date(),
  );
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(19), value);
  const property = fc.property(fc.array(change, { maxLength: 8 }), (changes) => {
    const list = listOf((id) => ({ id, a: 'a', inner: [] }));
    const [quick, walking] = [recorder(), walkingRecorder()];
    for (const [name, at, given] of changes) {
      const before = [quick.recordFirstPass(list), walking.recordFirstPass(list)];
      CHANGES[name](list[at], structuredClone(given), list);
      expect(!quick.changed(before[0])).toBe(!walking.changed(before[1]));
      expectSameRecording(list, quick, walking);
    }
  });
  fc.assert(property, SEEDED);
});
