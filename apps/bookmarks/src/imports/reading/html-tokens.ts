import { Tokenizer } from 'htmlparser2';

export interface Tag {
  name: string;
  line: number;
  /** As written: entities are not decoded. */
  attributes: Map<string, string>;
}

export interface TokenHandler {
  open(tag: Tag, source: string): void;
  close(name: string, source: string): void;
  /** As written: entities are not decoded. */
  text(text: string): void;
}

export interface TokenOptions {
  /** The attributes to keep. Others, such as embedded icons, are never held. */
  attributes: ReadonlySet<string>;
  maxAttributeLength: number;
  /** Matches the line break before a line that no unclosed comment, tag or quote may swallow. Must be global. */
  restartAt: RegExp;
}

/** How far back a token can start, and how far ahead `restartAt` can look. */
const REACH = 1024;

const ignore = (): void => undefined;

/** Turns HTML into tags and text piece by piece, in constant memory, without building or repairing a tree. */
export class HtmlTokens {
  private readonly tokenizer: Tokenizer;
  private waiting = '';
  /** The latest text; `windowStart` is its position in the tokenizer's count. */
  private window = '';
  private windowStart = 0;
  private reportedTo = 0;
  private line = 1;
  private linesCountedTo = 0;
  private tag: Tag = { name: '', line: 1, attributes: new Map() };
  private attribute: string | undefined;

  constructor(
    private readonly handler: TokenHandler,
    private readonly options: TokenOptions,
  ) {
    const endTag = (end: number): void => handler.open(this.tag, this.take(end + 1));
    const skip = (_start: number, end: number): void => void this.take(end + 1);
    this.tokenizer = new Tokenizer(
      { decodeEntities: false },
      {
        ontext: (start, end) => {
          this.reportedTo = start;
          handler.text(this.take(end));
        },
        onopentagname: (start, end) => {
          this.tag = { name: this.name(start, end), line: this.lineAt(end), attributes: new Map() };
        },
        onattribname: (start, end) => {
          const name = this.name(start, end);
          this.attribute = options.attributes.has(name) && !this.tag.attributes.has(name) ? name : undefined;
          if (this.attribute) this.tag.attributes.set(name, '');
        },
        onattribdata: (start, end) => {
          if (!this.attribute) return;
          const value = this.tag.attributes.get(this.attribute) ?? '';
          if (value.length > options.maxAttributeLength) return;
          this.tag.attributes.set(this.attribute, value + this.slice(start, end));
        },
        onopentagend: endTag,
        onselfclosingtag: endTag,
        onclosetag: (start, end) => handler.close(this.name(start, end), this.take(end + 1)),
        oncomment: skip,
        oncdata: skip,
        ondeclaration: skip,
        onprocessinginstruction: skip,
        onattribend: ignore,
        onattribentity: ignore,
        ontextentity: ignore,
        onend: ignore,
        // Otherwise a stray <script> or <textarea> would turn the rest of the file into its text.
        isInForeignContext: () => true,
      },
    );
  }

  write(piece: string): void {
    const text = this.waiting + piece;
    const lastBreak = text.lastIndexOf('\n');
    const end = lastBreak >= 0 && text.length - lastBreak < REACH ? lastBreak : text.length;
    this.waiting = text.slice(end);
    this.feedLines(text.slice(0, end));
  }

  /** Returns whether the text stopped in the middle of a tag. */
  end(): boolean {
    this.feedLines(this.waiting);
    return this.reportedTo < this.windowStart + this.window.length;
  }

  get currentLine(): number {
    return this.line;
  }

  private feedLines(text: string): void {
    let start = 0;
    for (const { index } of text.matchAll(this.options.restartAt)) {
      this.feed(text.slice(start, index));
      this.restart();
      start = index;
    }
    this.feed(text.slice(start));
  }

  private feed(text: string): void {
    const kept = this.window.slice(-REACH);
    this.windowStart += this.window.length - kept.length;
    this.window = kept + text;
    this.tokenizer.write(text);
    this.lineAt(this.windowStart + this.window.length);
  }

  private restart(): void {
    // What looked like the start of a tag, as in "x<y", was text after all.
    const unfinished = this.take(this.windowStart + this.window.length);
    if (unfinished) this.handler.text(unfinished);
    this.tokenizer.reset();
    this.window = '';
    this.windowStart = this.reportedTo = this.linesCountedTo = 0;
  }

  private slice(start: number, end: number): string {
    return this.window.slice(Math.max(0, start - this.windowStart), Math.max(0, end - this.windowStart));
  }

  private name(start: number, end: number): string {
    return this.slice(start, end).toLowerCase();
  }

  private take(end: number): string {
    const source = this.slice(this.reportedTo, end);
    this.reportedTo = end;
    return source;
  }

  private lineAt(position: number): number {
    const text = this.slice(this.linesCountedTo, position);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.line++;
    this.linesCountedTo = position;
    return this.line;
  }
}
