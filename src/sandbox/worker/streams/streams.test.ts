import lodash from 'lodash';
import { describe, expect, test, vi } from 'vitest';
import { groupPipelines } from '../../../analysis/compare/groups';
import { cellsOf } from '../../../analysis/compare/lane-run';
import { compareLanes } from '../../../analysis/compare/verdict';
import { preview } from '../../../analysis/preview/preview';
import { runTraced, valuesOf } from '../../../testing/run';
import { rxjs } from '../../../testing/rxjs';
import { streamKindOf } from './streams';

vi.stubGlobal('rx', rxjs);

const setup = `
function* upTo(end) { for (let n = 1; n <= end; n++) yield n; }
function* map(items, f) { for (const item of items) yield f(item); }
function* take(items, n) { for (const item of items) { yield item; if (--n === 0) return; } }
function* delegate(items) { return yield* items; }
async function* later(items) { for await (const item of items) yield item; }
const fail = () => { throw 'no'; };
const byHand = (next) => ({ next, [Symbol.iterator]() { return this; } });`;

const run = (code) => runTraced('hack', code, { setup });
const streamsOf = (lane, pipeline = 0) =>
  cellsOf(lane, pipeline, 0).flatMap(({ stream }) => stream ?? []);

function textOf({ subscriptions, unwatchedBecause }) {
  const texts = subscriptions.map(({ items, end }) =>
    [...items.map(({ value }) => preview(value)), end?.how ?? 'open']
      .concat(end?.value ? preview(end.value) : [])
      .join(' '),
  );
  return unwatchedBecause ?? (texts.join(' / ') || 'unread');
}

test.each([
  ['upTo(9) |> take(%, 2) |> [...%]', '1 2 closed', '1 2 ended'],
  ['upTo(9) |> map(%, String)', 'unread', 'unread'],
  ['upTo(2) |> (%) |> delegate(%) |> Array.from(%)', '1 2 ended', '1 2 ended', '1 2 ended'],
  ['upTo(9) |> map(%, fail) |> [...%]', '1 closed', 'failed "no"'],
  ['upTo(9) |> (%.next(), %.throw(7))', '1 failed 7'],
  ['(function* () { yield 1; return 2; })() |> [...%]', '1 ended 2'],
  ['[1, 2].values() |> take(%, 1) |> [...%]', '1 open', '1 ended'],
  ['new Map([[1, 2]]).entries() |> [...%]', '[1, 2] ended'],
  ['"ab".matchAll(/b/g) |> [...%].length |> [%].keys() |> Array.from(%)', /ended$/, '0 ended'],
  ['Object.freeze(upTo(1)) |> [...%]', '1 ended'],
  ['const a = []; upTo(2) |> map(%, (n) => (a.push(n), a)) |> [...%]', /./, '[1] [1, 2] ended'],
  ['const it = upTo(2), { next } = it; it |> next.call(%)', '1 open'],
  [
    'const it = (function* () { try { it.next(); } catch {} yield 1; })(); it |> %.next()',
    '1 open',
  ],
  ['later(upTo(9)) |> later(%) |> (await %.next(), await %.return())', '1 closed', '1 closed'],
  ['later(map([1], fail)) |> await %.next()', 'failed "no"'],
  ['byHand(() => ({ done: true })) |> [...%]', /not the built-in one/],
  ['new Proxy(upTo(1), {}) |> 0 * !%', /is a proxy/],
  ['delegate(byHand(() => ({ get done() {}, value: 1 }))) |> %.next()', /their getters/],
  ['rx.range(1, 9) |> %.pipe(rx.take(2)) |> %.subscribe()', '1 2 closed', '1 2 ended'],
  ['rx.of(1) |> %.pipe(rx.repeat(2)) |> %.subscribe()', '1 ended / 1 ended', '1 1 ended'],
  ['rx.of(1) |> %.pipe(rx.startWith(0)) |> %.subscribe()', '1 ended', '0 1 ended'],
  [
    'rx.throwError(() => 1) |> %.pipe(rx.catchError(() => [2])) |> %.subscribe()',
    'failed 1',
    '2 ended',
  ],
  [
    'const stop = new rx.Subject(); new rx.BehaviorSubject(1) |> %.pipe(rx.takeUntil(stop)) |> %.subscribe(); stop.next()',
    '1 closed',
    '1 ended',
  ],
  [
    'const s = new rx.Subject(), shared = s |> %.pipe(rx.share()); for (const n of [1, 2]) { shared.subscribe(); s.next(n); }',
    '1 2 open',
    '1 2 open / 2 open',
  ],
])('the items of %s', async (code, ...texts) => {
  const expected = texts.map((text) => (text.exec ? expect.stringMatching(text) : text));
  expect(streamsOf(await run(code)).map(textOf)).toEqual(expected);
});

test('the order numbers follow each item down the pipeline', async () => {
  const streams = streamsOf(await run('upTo(2) |> map(%, (n) => n * 10) |> [...%]'));
  const items = streams.flatMap(({ subscriptions }) => subscriptions[0].items);
  const inOrder = items.toSorted((a, b) => a.order - b.order);
  expect(inOrder.map(({ value }) => preview(value))).toEqual(['1', '10', '2', '20']);
});

test('200 items and 100 subscriptions are kept, and the rest are counted', async () => {
  const [{ subscriptions, subscriptionCount }] = streamsOf(
    await run('rx.range(1, 300) |> %.pipe(rx.repeat(150)).subscribe()'),
  );
  expect([subscriptions[0].items.length, subscriptions[0].count]).toEqual([200, 300]);
  expect(subscriptionCount).toBe(150);
  expect(subscriptions.flatMap(({ items }) => items).length).toBeLessThanOrEqual(5200);
});

test('RxJS objects are shown without their minified names and their fields', async () => {
  const lane = await run('new rx.Subject() |> %.pipe(rx.take(1)) |> %.subscribe()');
  expect(valuesOf(lane)).toEqual([[['Observable', 'Observable', 'Subscription {closed: false}']]]);
});

test('a lodash chain is not taken for a stream', () => {
  expect([streamKindOf(lodash.chain([1])), streamKindOf([1].values())]).toEqual([
    undefined,
    'iterator',
  ]);
});

describe('the verdict', () => {
  const read = (pipeline) => `const stream = ${pipeline}; for (const item of stream);`;
  const mapped = (count, f) => read(`upTo(${count}) |> map(%, ${f})`);
  const observed = (f) => `(rx.of(1, 2) |> %.pipe(rx.map(${f}))).subscribe()`;
  test.each([
    [mapped(3, '(n) => n * 2'), mapped(3, '(n) => n + n'), 'same'],
    [mapped(3, '(n) => n * 2'), mapped(3, '(n) => n + 2'), 'different', 'at item 1'],
    [mapped(3, 'String'), mapped(4, 'String'), 'different', 'in how many items'],
    [read('upTo(2) |> delegate(%)'), read('[1, 2].values() |> delegate(%)'), 'same'],
    [mapped(30_000, '(n) => n'), mapped(30_000, '(n) => +n'), 'same'],
    [
      mapped(30_000, '(n) => n'),
      mapped(30_000, '(n) => n % 29_999'),
      'different',
      'after item 200',
    ],
    [mapped(300, '(n) => ({ n })'), mapped(300, '(n) => ({ n: +n })'), 'same'],
    [mapped(300, '(n) => ({ n })'), mapped(300, '(n) => ({ n: n % 299 })'), 'different'],
    [
      mapped(300, '(n) => n < 299 || fail'),
      mapped(300, '(n) => n < 299 || map'),
      'unknown',
      'unreadable',
    ],
    [
      mapped(20_001, '(n) => [n]'),
      mapped(20_001, '(n) => [n]'),
      'unknown',
      'the limit of 20,000 items',
    ],
    ['upTo(1) |> map(%, String)', 'upTo(2) |> map(%, Number)', 'unknown', 'never read'],
    [
      '(upTo(9) |> delegate(%)).next()',
      'const [a, b] = upTo(9) |> delegate(%)',
      'unknown',
      'some lanes read further',
    ],
    [observed('(n) => n * 2'), observed('(n) => n + n'), 'same'],
    [observed('(n) => n * 2'), observed('(n) => n + 2'), 'different'],
    [
      'Array(100_001) |> %.length',
      'Array(100_001) |> %.length',
      'unknown',
      'the limit of 100,000 values',
    ],
  ])('on %s and %s: %s', async (left, right, expected, words = '') => {
    const runs = [await run(left), { ...(await run(right)), style: 'fsharp' }];
    const { kind, text } = compareLanes(runs, groupPipelines(runs), false);
    expect([kind, text]).toEqual([expected, expect.stringContaining(words)]);
  });
});
