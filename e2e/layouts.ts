import { test } from './support/index.ts';

const LAYOUTS = {
  laptop: { viewport: { width: 1280, height: 800 }, colorScheme: 'light' },
  phone: { viewport: { width: 360, height: 740 }, colorScheme: 'dark', hasTouch: true },
} as const;

/** Declares the same tests for a laptop in light colours and a phone in dark ones. */
export function onLaptopAndPhone(declare: () => void): void {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    test.describe(`on a ${name}`, () => {
      test.use({ ...layout, contextOptions: { reducedMotion: 'reduce' } });
      declare();
    });
  }
}
