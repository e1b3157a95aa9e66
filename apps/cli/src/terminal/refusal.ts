/** Scripts rely on these: see docs/cli.md. */
export const EXIT = { failed: 1, usage: 2, denied: 3, unreachable: 4 } as const;

/** A mistake that the person at the terminal can mend. Only its message is shown. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly exitCode: number;

  constructor(message: string, exitCode: number = EXIT.failed) {
    super(message);
    this.exitCode = exitCode;
  }
}
