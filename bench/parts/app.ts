import { chromium, type Page } from '@playwright/test';
import { box, enter, rows } from '../../e2e/controls.ts';
import { findBrowser } from '../../e2e/support/browser.ts';
import { withDogear } from '../contenders/dogear.ts';
import { probeLink } from '../library/link.ts';
import { medianTime, percentile } from '../measuring/timing.ts';
import type { Part } from './part.ts';

const SIDEBAR = { Tags: '/api/bookmarks/tags', Folders: '/api/bookmarks/folders', Counts: '/api/bookmarks/counts' };
const TYPED = ['tutorial', 'compiler', 'zeppelin'];

/** From the key going down to the frame after the one in which the list has the longer word's results. */
async function keystrokeTime(page: Page, word: string): Promise<number> {
  // Text, since the runner's compiler adds helpers to functions that the page would not have.
  await page.evaluate(`void (window.shown = new Promise((resolve) => addEventListener('keydown', ({ timeStamp }) => {
    const look = () => [...document.querySelectorAll('[aria-busy=false] article mark')].some((mark) => mark.textContent === ${JSON.stringify(word)})
      ? setTimeout(() => resolve(performance.now() - timeStamp))
      : requestAnimationFrame(look);
    look();
  }, { once: true, capture: true })))`);
  await page.keyboard.press(word.slice(-1));
  return page.evaluate<number>('window.shown');
}

/** What a person at the web app waits for. */
export const app: Part = (engine, { file, figures }) =>
  withDogear({ engine }, async (user) => {
    const note = figures.notes('In the app', user.name);
    await user.import(file());
    for (const [name, path] of Object.entries(SIDEBAR)) {
      note(
        `${name} for the sidebar`,
        'ms',
        await medianTime(
          () => user.api.send(path),
          () => user.save(probeLink()),
        ),
      );
    }

    const browser = await chromium.launch(await findBrowser());
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.goto(user.dogear.url);
      await enter(page, 'Sign in', user.account);
      await rows(page).first().waitFor();
      const times: number[] = [];
      for (const word of TYPED) {
        await box(page).fill('');
        await rows(page).locator('mark').first().waitFor({ state: 'detached' });
        for (let length = 1; length <= word.length; length++) {
          // The pace of a quick typist.
          await page.waitForTimeout(150);
          times.push(await keystrokeTime(page, word.slice(0, length)));
        }
      }
      note('A keystroke to its results, median', 'ms', percentile(times, 0.5));
      note('A keystroke to its results, slowest', 'ms', percentile(times, 1));
    } finally {
      await browser.close();
    }
  });
