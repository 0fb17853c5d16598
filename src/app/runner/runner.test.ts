import { afterEach, expect, test, vi } from 'vitest';
import { openPage } from '../../testing/session';

afterEach(() => vi.useRealTimers());

const marksIn = ({ session }) => session.storage.keys('running:');

/** A page whose sandbox lends one spare worker, and whose runs end when the test says so. */
async function pageWithSpare() {
  const page = openPage({ hack: '1 |> % + 1', lanes: 'hack' });
  await page.answerAll();
  const sandbox = page.session.runner.sandbox();
  const port = { postMessage: vi.fn() };
  const ends = [];
  const run = (_, { signal }) =>
    new Promise((resolve) => {
      ends.push(() => resolve('done'));
      signal.addEventListener('abort', () => resolve('stopped'));
    });
  Object.assign(sandbox, { follow: vi.fn(run), run: vi.fn(run) });
  Object.assign(sandbox.workers, {
    lend: () => ({ ports: ['port'], end: (ports, used) => ports.slice(0, used) }),
    terminate: vi.fn(),
  });
  async function answer() {
    const [question] = page.pending;
    if (question.name === 'compileAndStart') question.values[3] = [port];
    await page.answer(question);
  }
  return { page, sandbox, port, ends, answer };
}

test('a head start is marked as a run, and is stopped if a key has outdated it', async () => {
  const { page, sandbox, port, ends, answer } = await pageWithSpare();
  page.type('hack', '0');
  expect(marksIn(page)).toHaveLength(1);
  page.type('hack', '0');
  await answer();
  expect(sandbox.workers.terminate).toHaveBeenCalledTimes(1);
  expect(sandbox.follow).not.toHaveBeenCalled();
  await answer();
  expect(port.postMessage.mock.lastCall[0].code).toContain('+ 100');
  ends[0]();
  await page.nextTurn();
  expect(sandbox.run).not.toHaveBeenCalled();
  expect(page.state().lanes.hack).toMatchObject({ status: 'ok', run: { text: '1 |> % + 100' } });
  expect(marksIn(page)).toEqual([]);
});

test.each([
  ['the network is allowed', { allowsNetwork: true }],
  ['the snippet is paused', { isPaused: true }],
  ['runs are manual', { preferences: { autorun: false } }],
])('there is no head start while %s', async (_, state) => {
  const { page, port, answer } = await pageWithSpare();
  page.session.store.setState(state);
  page.type('hack', '0');
  await answer();
  expect(page.state().compilation.lanes.hack.text).toBe('1 |> % + 10');
  expect(port.postMessage).not.toHaveBeenCalled();
});

test('a large run that a key interrupts starts again only after a pause in typing', async () => {
  const { page, sandbox, ends, answer } = await pageWithSpare();
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval'] });
  sandbox.workers.expectsLargeValues = true;
  for (let key = 0; key < 4; key++) {
    page.type('hack', '0');
    await answer();
    await vi.advanceTimersByTimeAsync(150);
  }
  expect(ends).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(300);
  ends[1]();
  await page.nextTurn();
  expect(page.state().lanes.hack).toMatchObject({ status: 'ok', run: { text: '1 |> % + 10000' } });
});
