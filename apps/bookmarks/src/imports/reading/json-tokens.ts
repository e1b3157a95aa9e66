// The package's default entry is UMD, which cannot be bundled.
import { createScanner, type JSONScanner } from 'jsonc-parser/lib/esm/main.js';
import { ARTICLE_LENGTH } from '../articles.ts';

export type Scalar = string | number | boolean | null;

/** Each method answers whether the token fits where it stands. */
export interface TokenHandler {
  punctuation(mark: string): boolean;
  scalar(value: Scalar): boolean;
  /** Tokens go on at the next object. */
  damaged(): void;
}

/** Just past the longest text that an import keeps, so that the cut is still noticed and reported. */
const KEPT_LENGTH = ARTICLE_LENGTH + 1;
/** An escaped character takes six. */
const MAX_HELD_LENGTH = KEPT_LENGTH * 6 + 12;
const MAX_WORD_LENGTH = 1024;
const NEXT_OBJECT = /(?<!:[ \t]{0,3})\{(?=\s{0,256}")/g;
const NEXT_OBJECT_LENGTH = 300;
const ESCAPE_OR_END = /\\[^\n]?|["\n]/g;
/** With what copying from a web page leaves between tokens. */
const SPACES = ' \n\t\u00A0\uFEFF';
const WORDS = new Map<string, Scalar>([
  ['true', true],
  ['false', false],
  ['null', null],
  // Not JSON, but Python writes them for a missing number.
  ['NaN', null],
  ['Infinity', null],
]);
/** The scanner's "none" and "invalid character": a raw tab in a string does no harm. */
const HARMLESS_ERRORS: ReadonlySet<number> = new Set([0, 6]);

/**
 * Feeds a fault-tolerant scanner piece by piece. Streaming JSON parsers stop for good at the first fault, which would
 * cost every link after it.
 */
export class JsonTokens {
  line = 1;
  private text = '';
  /** How much of the file lies before `text`. */
  private passed = 0;
  private lineStart = 0;
  private at = 0;
  private nextBreak = -1;
  private heldLength = 0;
  private skipping = false;
  /** While inside a huge string: its kept start, without the closing quote. */
  private hugeStart: string | undefined;

  constructor(private readonly handler: TokenHandler) {}

  get column(): number {
    return this.passed + this.at - this.lineStart + 1;
  }

  write(piece: string): void {
    this.text += piece;
    if (this.hugeStart !== undefined && !this.passHugeString(0)) return;
    // A long token is scanned again from its start, so it waits for as much text again.
    if (this.text.length >= this.heldLength * 2) this.scan(false);
  }

  /** Answers whether the text ended inside a token. */
  end(): boolean {
    if (this.hugeStart !== undefined) return true;
    this.scan(true);
    return !this.skipping && this.text !== '';
  }

  /** Passes over everything up to the next object. */
  skip(): void {
    this.skipping = true;
  }

  private scan(isLast: boolean): void {
    const { text } = this;
    const scanner = createScanner(text, false);
    this.nextBreak = text.indexOf('\n');
    let position = 0;
    while (position < text.length) {
      if (this.skipping) {
        NEXT_OBJECT.lastIndex = position;
        const found = NEXT_OBJECT.exec(text);
        position = found?.index ?? Math.max(position, text.length - (isLast ? 0 : NEXT_OBJECT_LENGTH));
        if (!found) break;
        this.skipping = false;
      }
      const first = text.charAt(position);
      if (SPACES.includes(first)) {
        position++;
        continue;
      }
      this.moveTo(position);
      let end = position + 1;
      let fits = false;
      if ('{}[]:,'.includes(first)) fits = this.handler.punctuation(first);
      else if (/["\dtfnNI-]/.test(first)) {
        scanner.setPosition(position);
        scanner.scan();
        end = scanner.getPosition();
        const mayGoOn = first === '"' ? !isLast || scanner.getTokenError() !== 0 : end - position < MAX_WORD_LENGTH;
        if (end >= text.length && mayGoOn) break;
        fits = this.scalar(first, scanner);
      }
      if (fits) position = end;
      else {
        this.handler.damaged();
        this.skipping = true;
        // A brace that does not fit may well begin the next item.
        if (first !== '{') position++;
      }
    }
    this.hold(position, scanner);
  }

  private scalar(first: string, scanner: JSONScanner): boolean {
    if (!HARMLESS_ERRORS.has(scanner.getTokenError())) return false;
    const written = scanner.getTokenValue();
    if (first === '"') return this.handler.scalar(written.slice(0, KEPT_LENGTH));
    const value = WORDS.has(written) ? WORDS.get(written) : Number(written);
    return value !== undefined && !Number.isNaN(value) && this.handler.scalar(value);
  }

  /** Keeps the unfinished token for the next piece; of a huge string, only the start. */
  private hold(position: number, scanner: JSONScanner): void {
    this.moveTo(position);
    this.text = this.text.slice(position);
    this.passed += position;
    this.heldLength = this.text.length;
    this.at = 0;
    if (this.heldLength <= MAX_HELD_LENGTH) return;
    this.hugeStart = JSON.stringify(scanner.getTokenValue().slice(0, KEPT_LENGTH)).slice(0, -1);
    this.heldLength = 0;
    this.passHugeString(1);
  }

  /** Drops text up to the end of the string, and answers whether that was found. */
  private passHugeString(from: number): boolean {
    const { text } = this;
    let kept = '';
    ESCAPE_OR_END.lastIndex = from;
    for (let found = ESCAPE_OR_END.exec(text); found; found = ESCAPE_OR_END.exec(text)) {
      if (!found[0].startsWith('\\')) {
        kept = `${this.hugeStart}${text.slice(found.index)}`;
        this.hugeStart = undefined;
        break;
      }
      // An escape may be split between two pieces.
      if (found.index === text.length - 1) kept = '\\';
    }
    this.passed += text.length - kept.length;
    this.text = kept;
    return this.hugeStart === undefined;
  }

  private moveTo(position: number): void {
    while (this.nextBreak >= 0 && this.nextBreak < position) {
      this.line++;
      this.lineStart = this.passed + this.nextBreak + 1;
      this.nextBreak = this.text.indexOf('\n', this.nextBreak + 1);
    }
    this.at = position;
  }
}
