/** A mistake that the person at the terminal can mend. Only its message is shown. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}
