import { findMongod } from '@dogear/shared/testing/harness';

/** A contributor without MongoDB may still run the rest, and is told so. CI may not. */
export async function canTestOnMongoDb(): Promise<boolean> {
  if (process.env.DOGEAR_TEST_MONGODB_URI) return true;
  try {
    await findMongod();
    return true;
  } catch (error) {
    if (process.env.CI) throw error;
    const warning = `\n*** SKIPPED: everything on MongoDB. ***\n${error instanceof Error ? error.message : ''}\n`;
    console.error(warning);
    process.once('exit', () => console.error(warning));
    return false;
  }
}
