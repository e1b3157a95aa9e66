function wholeNumber(name: string, fallback: number): number {
  const text = process.env[name];
  if (!text) return fallback;
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`${name} must be a whole number from 1 up.`);
  return Number(text);
}

export const SEED = wholeNumber('DOGEAR_FAULTS_SEED', 1);
/** How often each scenario is repeated, with new users and other random choices. */
export const ROUNDS = Math.min(wholeNumber('DOGEAR_FAULTS_ROUNDS', 1), 1_000);

/** For `eventually`. Only a Dogear that does not recover should ever use this up. */
export const PATIENTLY = { timeout: 180_000 };
