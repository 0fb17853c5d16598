import { withHost } from './support/host';
import { expect, isolatedTest as test, MAIN } from './support/playground';

/** Counts the calls that lend workers to the compiler. On request, the compiler dies during them. */
function watchLoans() {
  const { postMessage } = Worker.prototype;
  window.loans = 0;
  Worker.prototype.postMessage = function (message, ports = []) {
    if (ports.length > 0) window.loans++;
    postMessage.call(this, message, ports);
    if (ports.length > 0 && window.failsNextLoan) this.onerror(new Event('error'));
  };
}

/** Types and deletes a space until the spare workers are ready, and the compiler has started a run. */
async function typeUntilHeadStart(app) {
  const loans = () => app.page.evaluate(() => window.loans);
  await app.focus('hack');
  await app.page.keyboard.press('End');
  const before = await loans();
  let count = 0;
  const typeOnce = async () => {
    await app.page.keyboard.press(count++ % 2 ? 'Backspace' : 'Space');
    await app.settled();
    return loans();
  };
  await expect.poll(typeOnce, { intervals: [500, 1000] }).toBeGreaterThan(before);
}

test.beforeEach(({ page }) => page.addInitScript(watchLoans));

test('lanes that the compiler starts run once, share their random numbers and outlive it', async ({
  app,
  page,
}) => {
  const hack = 'Math.random()\n|> [%, (globalThis.runs = (globalThis.runs ?? 0) + 1)]\n|> %[1]';
  await app.open({ hack });
  await typeUntilHeadStart(app);
  await app.says('same');
  for (const style of MAIN) await expect(app.values(style).last()).toHaveText('1');

  const first = await app.values('hack').first().textContent();
  await page.evaluate(() => (window.failsNextLoan = true));
  await typeUntilHeadStart(app);
  await app.says('same');
  await expect(app.values('hack').first()).not.toHaveText(first);
  await expect(page.locator('.notice')).toHaveCount(0);
});

for (const [kind, policy] of [
  ['a data: URL', undefined],
  ['a blob', "script-src 'self' blob: 'unsafe-inline' 'unsafe-eval'"],
]) {
  test(`a program that is loaded from ${kind} keeps its text, and its errors their place`, ({
    app,
    page,
  }) =>
    withHost(async (host) => {
      host.intercept = (_, response) =>
        policy && response.setHeader('content-security-policy', policy);
      const hack = `console.log('#?%41 é🍐', import.meta.url.slice(0, 5), new Error().stack.includes('console.log'));
setTimeout(() => { throw 'late'; });
null |> %.a`;
      await page.goto(`${host.url}#${new URLSearchParams({ hack, sync: '0' })}`);
      await expect(app.logs('hack')).toHaveText(`#?%41 é🍐 ${policy ? 'blob:' : 'data:'} false`);
      await expect(app.error('hack').first()).toContainText(/TypeError.*line 3, column 11/);
      await expect(app.lane('hack')).toContainText(/"late".*line 2, column 20/);
    }));
}

test('a reload right after a keystroke opens the code with that keystroke', async ({
  app,
  page,
}) => {
  await app.open({ hack: '3 |> % * 2' });
  await app.focus('hack');
  await page.keyboard.press('End');
  const opened = page.url();
  // The reload begins in the keystroke's own task, when the address is sure to be the older one.
  await page.evaluate(() => addEventListener('input', () => location.reload()));
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('0')]);
  await expect(app.values('hack')).toHaveText(['3', '60']);

  // The older link is still a link of its own.
  await page.goto('about:blank');
  await page.goto(opened);
  await page.reload();
  await expect(app.values('hack')).toHaveText(['3', '6']);
});
