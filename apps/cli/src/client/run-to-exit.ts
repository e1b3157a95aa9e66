import { OutputClosed, say } from '../terminal/output.ts';
import { EXIT, Refusal } from '../terminal/refusal.ts';

export async function runToExit(action: () => Promise<void>): Promise<never> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof OutputClosed)) {
      say(error instanceof Refusal ? error.message : `Something unexpected went wrong: ${String(error)}`);
      process.exitCode = error instanceof Refusal ? error.exitCode : EXIT.failed;
    }
  }
  // An input or an upload that was left unfinished would keep the process alive.
  await new Promise((resolve) => process.stderr.write('', resolve));
  process.exit();
}

/** For one bad item among many: the rest go on. */
export function failItem(message: string): void {
  say(message);
  process.exitCode = EXIT.failed;
}
