import { type ChildProcess, spawn } from 'node:child_process';

const PATIENCE_MS = 60_000;

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
}

const running = new Set<ChildProcess>();
process.once('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** A process that a test started: its output is kept, and it ends when the test's own process does. */
export class Child {
  stdout = '';
  stderr = '';
  /** Both streams, in the order they came. */
  output = '';
  readonly exited: Promise<Exit>;
  readonly #process: ChildProcess;

  constructor(command: string, args: string[], env: NodeJS.ProcessEnv, input?: string | Uint8Array) {
    const child = spawn(command, args, { env });
    // A process may end without reading its input.
    child.stdin.on('error', () => {}).end(input);
    this.#process = child;
    running.add(child);
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => {
        this[stream] += text;
        this.output += text;
      });
    }
    child.on('error', (error) => (this.output += error.message));
    this.exited = new Promise((resolve) => {
      child.once('close', (code, signal) => {
        running.delete(child);
        resolve({ code, signal });
      });
    });
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  /** Waits for a text on stdout, and fails with all the output if the process ends or hangs first. */
  async printed(text: string): Promise<void> {
    const seen = new Promise<true>((resolve) => {
      const look = (): void => {
        if (!this.stdout.includes(text)) return;
        this.#process.stdout?.off('data', look);
        resolve(true);
      };
      this.#process.stdout?.on('data', look);
      look();
    });
    if ((await this.#patiently(Promise.race([seen, this.exited]))) !== true) {
      throw new Error(`${this.#process.spawnargs.join(' ')} never printed "${text}":\n${this.output}`);
    }
  }

  /** Waits for the process to end, after sending it the signal if one is given. */
  end(signal?: NodeJS.Signals): Promise<Exit> {
    if (signal) this.#process.kill(signal);
    return this.#patiently(this.exited);
  }

  async #patiently<T>(outcome: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.#process.kill('SIGKILL'), PATIENCE_MS);
    try {
      return await outcome;
    } finally {
      clearTimeout(timer);
    }
  }
}
