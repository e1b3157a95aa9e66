import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serviceSecret } from './service-secret.ts';

it('prefers the setting, and otherwise keeps one private file', () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'dogear-test-'));
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  const file = join(dataDir, 'service-secret');
  expect(serviceSecret({ dataDir, serviceSecret: 'given' })).toBe('given');
  expect(readdirSync(dataDir)).toEqual([]);

  const made = serviceSecret({ dataDir });
  expect(readFileSync(file, 'utf8')).toBe(`${made}\n`);
  expect(readdirSync(dataDir)).toEqual(['service-secret']);
  expect(statSync(file).mode & 0o777).toBe(process.platform === 'win32' ? 0o666 : 0o600);

  writeFileSync(file, 'of-another-process\n');
  expect(serviceSecret({ dataDir })).toBe('of-another-process');
  // A folder that cannot be made.
  expect(serviceSecret({ dataDir: join(file, 'below') })).toBe(made);
});
