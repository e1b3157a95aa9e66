export type Step = () => void | Promise<void>;

/** Tells whether the step succeeded, having printed the reason if it did not. */
export async function attempt(step: Step): Promise<boolean> {
  try {
    await step();
    return true;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return false;
  }
}

/** Runs every step even after one fails, so that a single run shows all that is wrong. */
export async function runSteps(steps: Record<string, Step>): Promise<void> {
  const failed: string[] = [];
  for (const [name, step] of Object.entries(steps)) {
    console.log(`\n▸ ${name}`);
    if (!(await attempt(step))) failed.push(name);
  }
  if (failed.length > 0) {
    console.error(`\nFailed: ${failed.join('; ')}.`);
    process.exitCode = 1;
  }
}
