import { expect, test } from 'vitest';
import { preview } from '../../analysis/preview/preview';
import { END, SHAPE, TAGS } from '../../model/packed-snapshot';
import { compile, recorder } from '../../testing/run';
import { checkReport } from './check-report';
import { hideGeneratedNames } from './generated-names';

const logged = (packed) => checkReport({ type: 'console', level: 'log', values: [packed] });
const unpacked = (packed) => logged(packed)?.values[0];
const pack = (value) => recorder().recordFirstPass(value).snapshot;

const arrayOf = (items) => [TAGS.array, 'Array', '', ...items, END, END, 1, 0, false, 0];
const nested = (levels) => (levels === 0 ? [TAGS.number, 1] : arrayOf(nested(levels - 1)));
const records = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `n${id}` }));

test('reads well-formed tokens', () => {
  expect(preview(unpacked({ tokens: JSON.stringify(nested(2)) }))).toBe('[[1]]');
  const record = [SHAPE, [-3, 'id', null, 'tags', 1, null], [7, 'a']];
  expect(preview(unpacked({ tokens: JSON.stringify(record) }))).toBe('{id: 7, tags: ["a"]}');
});

test.each([
  ['no list', { 0: TAGS.number, 1: 1, length: 2 }],
  ['no value', []],
  ['an unknown tag', [99, '']],
  ['a tag that names a member of arrays', ['length', '']],
  ['text that is no string', [TAGS.number, {}]],
  ['overlong text', [TAGS.symbol, 'x'.repeat(1e6)]],
  ['a negative count', [TAGS.holes, -1]],
  ['a list that never ends', nested(1).slice(0, 5)],
  ['tokens after the value', [...nested(1), 0]],
  ['too many items', arrayOf(Array(2001).fill(nested(0)).flat())],
  ['too deep a value', nested(22)],
  ['a record without a shape', arrayOf([[1]])],
  ['a record with too few primitives', arrayOf([SHAPE, [2, null, null], [1]])],
  ['a record with too many primitives', arrayOf([SHAPE, [1, null], [1, 2]])],
  ['an object among the primitives', arrayOf([SHAPE, [1, null], [{}]])],
  ['a key that is no string', arrayOf([SHAPE, [~1, 5, null], [1]])],
  ['a time that no date has', arrayOf([SHAPE, ['date'], [1e20]])],
  ['too deep a shape', arrayOf([SHAPE, [...Array(30).fill(1), null], [1]])],
  [
    'a shape that is repeated into a huge value',
    arrayOf([SHAPE, [500, ...Array(500).fill(0)], ...Array(1000).fill([])]),
  ],
])('refuses %s', (_, tokens) => {
  expect(logged({ tokens: JSON.stringify(tokens) })).toBeUndefined();
});

test('refuses text that is no JSON, and a snapshot that is not packed', () => {
  expect(logged({ tokens: '[0,' })).toBeUndefined();
  expect(logged({ kind: 'number', text: '1' })).toBeUndefined();
});

test('keeps the numbers and characters that JSON treats specially', () => {
  const { items } = unpacked(pack([0, -0, NaN, -Infinity, 1e21, 0.1, -1, '"\\\ud800']));
  expect(items.map(({ text }) => text).join(' ')).toBe('0 -0 NaN -Infinity 1e+21 0.1 -1 "\\\ud800');
});

test('calls no `toJSON` that the program has added', () => {
  // oxlint-disable-next-line no-extend-native -- as a program might
  Object.prototype.toJSON = () => 'replaced';
  const packed = pack([{ a: 1 }]);
  delete Object.prototype.toJSON;
  expect(preview(unpacked(packed))).toBe('[{a: 1}]');
});

test('gives one object for equal large values, unless they differ past the snapshot', () => {
  const first = unpacked(pack(records(1001)));
  const { digest } = first;
  expect(unpacked(pack(records(1001)))).toBe(first);
  const other = unpacked(pack([...records(1000), 'other']));
  expect(other.items).toEqual(first.items);
  expect(other.digest).not.toBe(digest);
  expect(first.digest).toBe(digest);
});

test("hiding one lane's generated names leaves a shared snapshot as it was", () => {
  const { program } = compile('hack', '1 |> % + 1');
  const message = `${program.tracer}.stage(...).x is not a function`;
  const packed = pack([new TypeError(message), records(50)]);
  const shared = unpacked(packed);
  const [cleaned] = hideGeneratedNames(logged(packed), program).values;
  expect(cleaned.items[0].text).toBe('(…).x is not a function');
  expect(shared.items[0].text).toBe(message);
});
