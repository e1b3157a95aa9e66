/** Ends the start. Its message is the one sentence that is printed: the cause, and the cure. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}
