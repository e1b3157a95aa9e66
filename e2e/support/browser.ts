import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DOWNLOAD_CACHE, isRunnable } from '@dogear/shared/testing/harness';
import { chromium, type LaunchOptions } from '@playwright/test';
import manifest from '../package.json' with { type: 'json' };

const UNPACKED = join(DOWNLOAD_CACHE, `chromium-${manifest.devDependencies['@sparticuz/chromium']}`);
const ARCHIVES = ['chromium.br', 'swiftshader.tar.br', 'fonts.tar.br', 'al2023.tar.br'];

const FONTS_CONF = `<fontconfig>
  <dir prefix="relative">.</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

/** An installed Chromium. Linux x64 needs none: there, one comes in a package, with its libraries and fonts. */
export async function findBrowser(): Promise<LaunchOptions> {
  const executablePath = process.env.DOGEAR_TEST_BROWSER || (await installedChromium());
  if (executablePath) return { executablePath };
  // Playwright knows where each platform keeps Chrome, and says how to get it if it is not there.
  if (process.platform !== 'linux' || process.arch !== 'x64') return { channel: 'chrome' };

  if (!existsSync(UNPACKED)) await unpack();
  return {
    executablePath: join(UNPACKED, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(UNPACKED, 'al2023/lib'), FONTCONFIG_PATH: join(UNPACKED, 'fonts') },
  };
}

async function installedChromium(): Promise<string | undefined> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')]);
  for (const path of [chromium.executablePath(), ...onPath]) {
    // Ubuntu's is a stub until a snap is installed.
    if (existsSync(path) && (await isRunnable(path))) return path;
  }
  return undefined;
}

async function unpack(): Promise<void> {
  const { inflate } = await import('@sparticuz/chromium');
  const packed = fileURLToPath(new URL('../node_modules/@sparticuz/chromium/bin', import.meta.url));
  await mkdir(DOWNLOAD_CACHE, { recursive: true });
  const scratch = await mkdtemp(`${UNPACKED}-`);

  // `inflate` writes to the temporary folder, and nowhere else.
  const { TMPDIR } = process.env;
  process.env.TMPDIR = scratch;
  try {
    await Promise.all(ARCHIVES.map((archive) => inflate(join(packed, archive))));
    await writeFile(join(scratch, 'fonts/fonts.conf'), FONTS_CONF);
    await rename(scratch, UNPACKED);
  } catch (error) {
    // A parallel run may have finished first.
    if (!existsSync(UNPACKED)) throw error;
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    await rm(scratch, { recursive: true, force: true });
  }
}
