import { closeSync, existsSync, openSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { createLogger } from './logger.ts';

it.runIf(existsSync('/dev/full'))('goes on when its disk is full', () => {
  const fd = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(fd));
  const logger = createLogger({ logLevel: 'info' }, 'sample', fd);
  expect(() => {
    for (let line = 0; line < 300; line++) logger.warn('x'.repeat(10_000));
  }).not.toThrow();
});
