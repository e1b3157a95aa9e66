import { createHash } from 'node:crypto';

/** A sequence that its name decides. Each writer has its own, so that their timing does not change their choices. */
export class Random {
  private draws = 0;

  constructor(private readonly name: string) {}

  fork(name: string): Random {
    return new Random(`${this.name}/${name}`);
  }

  below(limit: number): number {
    return (
      createHash('sha256')
        .update(`${this.name}#${this.draws++}`)
        .digest()
        .readUInt32BE() % limit
    );
  }

  pick<T>(choices: readonly T[]): T {
    const choice = choices[this.below(choices.length)];
    if (choice === undefined) throw new Error('There is nothing to pick from.');
    return choice;
  }
}
