// Measures the production page from outside, as its users meet it.
import { gzipSync } from 'node:zlib';
import { median, pipelineOf, SETUP } from './programs.js';

const EIGHT_STEPS = pipelineOf(8);

const settled = (page) =>
  page.waitForFunction(
    () => document.querySelector('[data-lane]') && !document.querySelector('[data-status=running]'),
  );

async function openEditor(browser, url, hack) {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  await page.goto(`${url}#${new URLSearchParams({ setup: SETUP, hack })}`);
  await page.locator('[data-lane=hack] .view-line').first().click();
  await page.keyboard.press('End');
  await settled(page);
  return page;
}

/** From the key's own timestamp to the frame after all four lanes show their new last value. */
export async function keystroke(browser, url) {
  const page = await openEditor(browser, url, EIGHT_STEPS);
  await page.evaluate(() => {
    const results = () =>
      ['hack', 'fsharp', 'minimal', 'temp'].map(
        (style) => [...document.querySelectorAll(`[data-value=${style}]`)].at(-1).textContent,
      );
    window.times = [];
    addEventListener(
      'keydown',
      ({ timeStamp }) => {
        const before = results();
        const observer = new MutationObserver(() => {
          if (results().some((text, index) => text === before[index])) return;
          observer.disconnect();
          requestAnimationFrame(() => window.times.push(performance.now() - timeStamp));
        });
        observer.observe(document.querySelector('.grid'), {
          subtree: true,
          characterData: true,
          childList: true,
        });
      },
      true,
    );
  });
  for (let round = 0; round < 36; round++) {
    await page.waitForTimeout(400);
    await page.keyboard.press(round % 2 ? 'Backspace' : '7');
    await page.waitForFunction((count) => window.times.length > count, round, { polling: 200 });
  }
  const times = await page.evaluate(() => window.times.slice(5));
  await page.close();
  return median(times);
}

/** The main thread's tasks over 50 ms, while a comment is typed at six keys a second. */
export async function longTasks(browser, url, hangs) {
  const page = await openEditor(
    browser,
    url,
    `//\n${EIGHT_STEPS}${hangs ? ';\nwhile (true);' : ''}`,
  );
  await page.waitForTimeout(2500);
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) =>
      window.tasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
  });
  for (let burst = 0; burst < 4; burst++) {
    await page.keyboard.type(' 123 456 789 0', { delay: 160 });
    await page.waitForTimeout(900);
  }
  const tasks = await page.evaluate(() => window.tasks);
  await page.close();
  return tasks;
}

/** For the first values, Monaco's files are held back, which shows that they are not needed. */
export async function bytes(browser, url, isEditable) {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const bodies = [];
  await page.context().route('**/*', async (route) => {
    if (!isEditable && /Monaco|editor|codicon/.test(route.request().url())) return;
    const response = await route.fetch();
    bodies.push(await response.body());
    await route.fulfill({ response });
  });
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForSelector('[data-verdict=same]');
  if (isEditable) await page.waitForSelector('.view-line');
  await page.close();
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

export async function leaks(browser, url) {
  const page = await openEditor(browser, url, EIGHT_STEPS);
  const [ofPage, ofBrowser] = await Promise.all([
    page.context().newCDPSession(page),
    browser.newBrowserCDPSession(),
  ]);
  async function after(edits) {
    for (let edit = 0; edit < edits; edit++) {
      await page.keyboard.press(edit % 2 ? 'Backspace' : '7');
      await settled(page);
    }
    await page.waitForTimeout(3000);
    await ofPage.send('HeapProfiler.collectGarbage');
    const { targetInfos } = await ofBrowser.send('Target.getTargets');
    return {
      workers: targetInfos.filter(({ type }) => type === 'worker').length,
      heap: (await ofPage.send('Runtime.getHeapUsage')).usedSize / 1e6,
    };
  }
  const result = [await after(100), await after(500)];
  await page.close();
  return result;
}
