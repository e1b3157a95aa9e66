const MAX_CELLS = 30;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error that redraws itself. Off a terminal it shows nothing. */
export class ProgressBar {
  #shown = '';

  show(label: string, fraction: number, detail = ''): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    // A line that wraps could not be drawn over.
    const width = (process.stderr.columns || 80) - 1;
    const done = Math.min(Math.max(fraction, 0), 1);
    const cells = Math.min(MAX_CELLS, Math.floor(width / 3));
    const bar = '#'.repeat(Math.round(done * cells)).padEnd(cells, '-');
    const line = `${label.padEnd(9)} [${bar}] ${String(Math.floor(done * 100)).padStart(3)}% ${detail}`.slice(0, width);
    if (line !== this.#shown) process.stderr.write(CLEAR_LINE + line);
    this.#shown = line;
  }

  clear(): void {
    if (this.#shown) process.stderr.write(CLEAR_LINE);
    this.#shown = '';
  }
}
