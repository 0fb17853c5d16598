import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { RedrawQueue } from './redraw';

const stateWith = (status) => ({
  isCompiled: true,
  snippet: { lanes: ['hack'] },
  lanes: { hack: { status } },
});

let queue, redraw;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(callback, 16));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  [queue, redraw] = [new RedrawQueue(), vi.fn()];
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('after a keystroke, an editor is redrawn once, when the values have been painted', () => {
  queue.hold();
  queue.request(redraw, stateWith('running'));
  vi.advanceTimersByTime(50);
  queue.request(redraw, stateWith('ok'));
  expect(redraw).not.toHaveBeenCalled();
  vi.advanceTimersByTime(20);
  expect(redraw).toHaveBeenCalledOnce();
  queue.request(redraw, stateWith('ok'));
  expect(redraw).toHaveBeenCalledTimes(2);
});

test('neither a slow run nor steady typing keeps an editor waiting for more than 300 ms', () => {
  for (let keystroke = 0; keystroke < 6; keystroke++) {
    queue.hold();
    queue.request(redraw, stateWith('running'));
    vi.advanceTimersByTime(50);
  }
  expect(redraw).toHaveBeenCalledOnce();
});
