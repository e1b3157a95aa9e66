import { parse } from 'csv-parse/sync';
import { type Line, LINE_TOO_LONG, MAX_LINE_LENGTH } from './text-lines.ts';

export interface Row {
  line: number;
  /** Empty when the row could not be read. */
  cells: string[];
  fault?: string;
}

const MAX_LOOSE_CELLS = 256;
const UNCLOSED = 'A quote opens here and is never closed, so it was read as part of the text.';
const CUT_SHORT = 'The file seems to be cut short inside a quoted cell. Everything before this row was read.';

/** Whether a line ends its row, ends inside a quoted cell, or has a quote where CSV allows none. */
function ending(text: string, delimiter: string, startsQuoted: boolean): 'closed' | 'open' | 'stray' {
  let quoted = startsQuoted;
  for (let at = 0; ;) {
    if (quoted) {
      at = text.indexOf('"', at) + 1;
      if (at === 0) return 'open';
      if (at === text.length) return 'closed';
      quoted = text[at] === '"';
      if (!quoted && text[at] !== delimiter) return 'stray';
      at++;
    } else {
      while (text[at] !== delimiter && /\s/.test(text.charAt(at))) at++;
      quoted = text[at] === '"';
      at = quoted ? at + 1 : text.indexOf(delimiter, at) + 1;
      if (at === 0) return 'closed';
    }
  }
}

/** Splits a line that is not valid CSV: quotes count only where they enclose a whole cell. */
function looseCells(text: string, delimiter: string): string[] {
  const cell = new RegExp(` *"((?:(?!${delimiter}").){0,20000}?)" *(?:${delimiter}|$)|([^${delimiter}]*).?`, 'gs');
  const cells: string[] = [];
  for (const [, quoted, bare = ''] of text.matchAll(cell)) {
    if (cells.push(quoted?.replaceAll('""', '"') ?? bare) === MAX_LOOSE_CELLS) break;
  }
  return cells;
}

/**
 * Groups lines into rows, and has csv-parse split them. Left to itself, a parser lets one stray quote swallow the rest
 * of the file; here it spoils one line at most.
 */
export class CsvRows {
  /** The lines of a row whose quoted cell is still open. */
  private open: Line[] = [];
  private openLength = 0;
  private rows: Row[] = [];
  private unsplit: { row: Row; text: string }[] = [];

  constructor(private readonly delimiter: string) {}

  write(lines: readonly Line[]): Row[] {
    for (const line of lines) this.add(line);
    return this.take();
  }

  /** `isRow` tells a stray quote, which whole rows follow, from a file that was cut inside a cell. */
  end(isRow: (cells: string[]) => boolean): Row[] {
    const [first, ...rest] = this.open;
    if (rest.some(({ text }) => isRow(looseCells(text, this.delimiter)))) {
      this.reread();
      return [...this.take(), ...this.end(() => false)];
    }
    if (first) this.rows.push({ line: first.number, cells: [], fault: CUT_SHORT });
    return this.take();
  }

  private add(line: Line): void {
    const continues = this.open.length > 0;
    const state = line.tooLong ? 'stray' : ending(line.text, this.delimiter, continues);
    if (continues && (state === 'stray' || this.openLength > MAX_LINE_LENGTH / 2)) {
      this.reread();
      this.add(line);
    } else if (line.tooLong) this.rows.push({ line: line.number, cells: [], fault: LINE_TOO_LONG });
    else if (state === 'stray') this.rows.push({ line: line.number, cells: looseCells(line.text, this.delimiter) });
    else {
      this.open.push(line);
      this.openLength += line.text.length + 1;
      if (state === 'closed') this.close();
    }
  }

  private release(): Line[] {
    this.openLength = 0;
    return this.open.splice(0);
  }

  private close(): void {
    const lines = this.release();
    const text = lines.map((line) => line.text).join('\n');
    if (text.trim() === '') return;
    const row: Row = { line: lines[0]?.number ?? 0, cells: [] };
    this.rows.push(row);
    if (text.includes('"')) this.unsplit.push({ row, text });
    else row.cells = text.split(this.delimiter);
  }

  /** The open quote was a stray one, so each line that it took in is a row of its own. */
  private reread(): void {
    for (const [index, { number, text }] of this.release().entries()) {
      this.rows.push({
        line: number,
        cells: looseCells(text, this.delimiter),
        ...(index === 0 && { fault: UNCLOSED }),
      });
    }
  }

  private take(): Row[] {
    const unsplit = this.unsplit.splice(0);
    // Spaces before an opening quote are padding. Inside quotes they are kept.
    const options = {
      delimiter: this.delimiter,
      record_delimiter: '\n',
      relax_quotes: true,
      relax_column_count: true,
      ltrim: true,
    };
    const split = (text: string): string[][] => {
      try {
        return parse(text, options);
      } catch {
        return [];
      }
    };
    const together = split(unsplit.map(({ text }) => text).join('\n'));
    for (const [index, { row, text }] of unsplit.entries()) {
      row.cells =
        (together.length === unsplit.length ? together[index] : split(text)[0]) ?? looseCells(text, this.delimiter);
    }
    return this.rows.splice(0);
  }
}
