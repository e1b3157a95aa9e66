import { readdirSync, readFileSync } from 'node:fs';
import type { Work } from './timing.ts';

const megabytesIn = (file: string, field: string): number =>
  Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readFileSync(file, 'utf8'))?.[1]) / 1024;

const childrenOf = (pid: number): number[] =>
  readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
    readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').split(' ').filter(Boolean).map(Number),
  );

/** The proportional set size of a process and all below it, in MB. Only Linux tells. */
export function pssOf(pid: number | undefined): number | undefined {
  if (pid === undefined || process.platform !== 'linux') return undefined;
  return childrenOf(pid).reduce(
    (sum, child) => sum + (pssOf(child) ?? 0),
    megabytesIn(`/proc/${pid}/smaps_rollup`, 'Pss'),
  );
}

export async function peakPssDuring(pid: number | undefined, work: Work): Promise<number | undefined> {
  let peak = pssOf(pid);
  const timer = setInterval(() => (peak &&= Math.max(peak, pssOf(pid) ?? 0)), 100);
  await work().finally(() => clearInterval(timer));
  return peak;
}

/** A process's open files and sockets. Only Linux tells. */
export const handlesOf = (pid: number | undefined): number | undefined =>
  pid === undefined || process.platform !== 'linux' ? undefined : readdirSync(`/proc/${pid}/fd`).length;
