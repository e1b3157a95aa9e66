import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DogearProcess } from '@dogear/shared/testing/harness';

/** A data folder that can run out of room while the machine's own disk does not. */
export interface SmallDisk {
  method: 'tmpfs' | 'file size limit';
  folder: string;
  fill(dogear: DogearProcess): void;
  makeRoom(dogear: DogearProcess): void;
  dispose(): void;
}

/** Of a tmpfs, only what is used takes memory. */
const ROOMY = '2g';

/** It is filled by shrinking it to what it holds. */
function tmpfsAt(folder: string): SmallDisk {
  const resize = (size: string): boolean => spawnSync('mount', ['-o', `remount,size=${size}`, folder]).status === 0;
  const dispose = (): void => {
    process.off('exit', dispose);
    execFileSync('umount', ['--lazy', folder]);
    rmSync(folder, { recursive: true });
  };
  process.once('exit', dispose);
  return {
    method: 'tmpfs',
    folder,
    fill() {
      // It cannot shrink below what is in use, which may grow meanwhile.
      for (let spare = 0; spare < 100; spare++) {
        const { blocks, bfree, bsize } = statfsSync(folder);
        if (resize(String((blocks - bfree + spare * 16) * bsize))) return;
      }
      throw new Error('The tmpfs could not be shrunk.');
    },
    makeRoom() {
      if (!resize(ROOMY)) throw new Error('The tmpfs could not be enlarged.');
    },
    dispose,
  };
}

function fileSizeLimitAt(folder: string): SmallDisk {
  const limit = (dogear: DogearProcess, bytes: string): void =>
    void execFileSync('prlimit', ['--pid', String(dogear.pid()), `--fsize=${bytes}:`]);
  return {
    method: 'file size limit',
    folder,
    fill: (dogear) => limit(dogear, '1'),
    makeRoom: (dogear) => limit(dogear, 'unlimited'),
    dispose: () => rmSync(folder, { recursive: true }),
  };
}

/** Linux only. A tmpfs where this user may mount one, and otherwise a limit on the size of Dogear's files. */
export function smallDisk(): SmallDisk {
  const folder = mkdtempSync(join(tmpdir(), 'dogear-disk-'));
  const mayMount = process.env.DOGEAR_FAULTS_MOUNT !== 'off';
  const isMounted =
    mayMount && spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${ROOMY}`, 'tmpfs', folder]).status === 0;
  return isMounted ? tmpfsAt(folder) : fileSizeLimitAt(folder);
}
