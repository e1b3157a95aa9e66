import { setTimeout as sleep } from 'node:timers/promises';
import type { DogearProcess } from '@dogear/shared/testing/harness';
import type { Workload } from './workload.ts';

export interface Fault {
  name: string;
  /** Does the harm, and then what the outside world would: starts a dead process again, or makes room. No more. */
  strike(workloads: readonly Workload[]): Promise<void>;
}

/** Long enough for the writers to meet the outage. */
const DOWN_MS = 300;

export const kill = (name: string, target: Pick<DogearProcess, 'kill' | 'restart'>): Fault => ({
  name: `kill ${name}`,
  async strike() {
    await target.kill();
    await sleep(DOWN_MS);
    await target.restart();
  },
});

/** It wakes up believing that it still holds whatever it held. */
export const stall = (name: string, target: DogearProcess, seconds: number): Fault => ({
  name: `stall ${name} for ${seconds} s`,
  async strike() {
    const pid = target.pid();
    if (!pid) throw new Error(`${name} is not running.`);
    process.kill(pid, 'SIGSTOP');
    await sleep(seconds * 1_000);
    process.kill(pid, 'SIGCONT');
  },
});
