import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DOWNLOAD_CACHE } from '@dogear/shared/testing/harness';

const TIMEOUT_MS = 10 * 60_000;

/** The whole path of a file in this folder. */
export const outsideFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const REQUIREMENTS = outsideFile('requirements.txt');
const VENV = join(
  DOWNLOAD_CACHE,
  `venv-${createHash('sha256').update(readFileSync(REQUIREMENTS)).digest('hex').slice(0, 12)}`,
);

const pythonIn = (venv: string): string => join(venv, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');

/** In a scratch folder, since these programs leave caches behind. Not synchronously: Dogear's log needs reading. */
async function run(program: string, args: string[], env: Record<string, string> = {}): Promise<void> {
  const cwd = await mkdtemp(join(tmpdir(), 'dogear-outside-'));
  try {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, PYTHONDONTWRITEBYTECODE: '1', ...env },
      stdio: ['ignore', 'inherit', 'inherit'],
      timeout: TIMEOUT_MS,
    });
    const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
    if (code !== 0) throw new Error(`python ${args.slice(0, 2).join(' ')} ended with ${code ?? signal}.`);
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

async function install(): Promise<void> {
  console.error('Installing the outside programs (once)…');
  await mkdir(DOWNLOAD_CACHE, { recursive: true });
  const scratch = await mkdtemp(`${VENV}-install-`);
  try {
    await run('python3', ['-m', 'venv', scratch]);
    await run(pythonIn(scratch), ['-m', 'pip', 'install', '-q', '--disable-pip-version-check', '-r', REQUIREMENTS]);
    // A rename is atomic, so a parallel run never finds half an install.
    if (!existsSync(VENV)) await rename(scratch, VENV);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Runs the Python that has the packages of requirements.txt, and throws if it fails. Give whole paths. */
export async function python(args: string[], env?: Record<string, string>): Promise<void> {
  if (!existsSync(VENV)) await install();
  await run(pythonIn(VENV), args, env);
}
