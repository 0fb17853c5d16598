import { chromium } from '@playwright/test';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { createStaticServer } from '../bin/serve.js';
import { findChromium } from '../scripts/browsers.js';
import * as page from './page.js';

async function serve(folder) {
  const server = createStaticServer(folder).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

function report(what, figure, isMet) {
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${what}: ${figure}`);
}

const ms = (time) => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
const ratio = (a, b) => `${(a / b).toFixed(a / b < 1 ? 2 : 1)}x (${ms(a)} against ${ms(b)})`;

const MEASUREMENTS = {
  async keystroke(browser, url) {
    const time = await page.keystroke(browser, url);
    report('keystroke to new values', ms(time), time <= 100);
  },
  async parts(browser) {
    const outDir = mkdtempSync(join(tmpdir(), 'pipe-bench-'));
    await build({ configFile: 'bench/vite.config.ts', build: { outDir } });
    const tab = await browser.newPage();
    await tab.goto(await serve(outDir));
    const { fourLanes, steps, lines, plugin, loop, array } = await tab.evaluate(() =>
      window.measureParts(),
    );
    await tab.close();
    rmSync(outDir, { recursive: true });
    report(
      'compile and run four lanes',
      ratio(fourLanes.ours, fourLanes.baseline),
      fourLanes.ours <= fourLanes.baseline / 2,
    );
    report('compile 300 steps', ratio(steps[1], plugin), steps[1] <= plugin / 10);
    report('ten times the steps', ratio(steps[1], steps[0]), steps[1] <= 12 * steps[0]);
    report('ten times the lines', ratio(lines[1], lines[0]), lines[1] <= 12 * lines[0]);
    for (const [what, { ms: time, endings, growth }] of Object.entries({
      'a million passes': loop,
      'a million items': array,
    })) {
      report(
        what,
        `${ms(time)}, ${endings.join()}, trace ${growth.toFixed(2)}x that of 10,000`,
        endings.join() === 'done' && growth < 1.1,
      );
    }
  },
  async typing(browser, url) {
    for (const hangs of [false, true]) {
      const tasks = await page.longTasks(browser, url, hangs);
      report(
        `tasks over 50 ms while lanes ${hangs ? 'hang' : 'run'}`,
        tasks.map(ms).join(', ') || 'none',
        tasks.length === 0,
      );
    }
  },
  async bytes(browser, url) {
    for (const [what, isEditable, most] of [
      ['first values', false, 700],
      ['editable', true, 1750],
    ]) {
      const size = await page.bytes(browser, url, isEditable);
      report(`gzipped bytes, ${what}`, `${size.toFixed(0)} KB`, size <= most);
    }
  },
  async leaks(browser, url) {
    const [before, after] = await page.leaks(browser, url);
    const figure = `${before.workers} → ${after.workers} workers, ${before.heap.toFixed(1)} → ${after.heap.toFixed(1)} MB`;
    report('500 edits', figure, after.workers <= before.workers && after.heap <= 1.1 * before.heap);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASUREMENTS);
const unknown = names.find((name) => !(name in MEASUREMENTS));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(MEASUREMENTS).join(', ')}.`);
const browser = await chromium.launch({ executablePath: findChromium() });
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
const url = await serve('dist');
for (const name of names) await MEASUREMENTS[name](browser, url);
await browser.close();
