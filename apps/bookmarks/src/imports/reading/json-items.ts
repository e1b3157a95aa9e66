import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type ImportProblem, LIMITS } from '@dogear/shared/contracts';
import { decodeText } from './decode-text.ts';
import { JsonTokens, type Scalar, type TokenHandler } from './json-tokens.ts';

export type JsonObject = Record<string, unknown>;

/** An object at the top of the file or in a list. Its own lists are left empty: their members are items too. */
export interface Item {
  place: string;
  fields: JsonObject;
  /** The same on each reading of the file. */
  serial: number;
  /** The serials of the items around it, outermost first, as far as a folder path could need them. */
  parents: readonly number[];
  /** The key of the list that holds it; empty at the top. */
  list: string;
  /** How many items its own lists held. */
  members: number;
  /** False where the file is damaged or ends inside it. */
  isWhole: boolean;
}

export type JsonFinding = { item: Item } | { problem: ImportProblem };

interface Frame {
  value: JsonObject | unknown[];
  expects: 'key' | 'colon' | 'value' | 'comma';
  key: string;
  /** Set where the members are handed out one by one. */
  list?: string;
  item?: Item;
}

interface OpenItem {
  item: Item;
  line: number;
  /** Its first key is on the line of its brace, as in a file with one item on each line. */
  isCompact?: boolean;
  heldBefore: number;
  isTrimmed?: boolean;
}

const MAX_DEPTH = 100_000;
const KEPT_PARENTS = LIMITS.folderDepth + 3;
/** In characters. Nested values get half, which leaves room for the address and title that may follow them. */
const MAX_HELD = 16_000_000;
const VALUE_WEIGHT = 64;
/** After damage, these tell the next item from an object inside the damaged one. */
const LANDMARK = /^(?:.*ur[il]|href|link|address|content|children|links|parentId)$/i;
const SLICE_LENGTH = 64 * 1024;

/** Builds items from tokens, without recursion and in bounded memory. An item is found when it closes. */
export class JsonItems implements TokenHandler {
  private readonly findings: JsonFinding[] = [];
  private readonly tokens = new JsonTokens(this);
  private readonly frames: Frame[] = [];
  private readonly open: OpenItem[] = [];
  private serial = 0;
  private held = 0;
  private lastItemLine = 0;
  private isLost = false;
  private wasDamaged = false;

  /** `lists` are the keys under which an item holds further items. */
  constructor(private readonly lists: readonly string[]) {}

  write(text: string): JsonFinding[] {
    this.tokens.write(text);
    return this.findings.splice(0);
  }

  end(): JsonFinding[] {
    const endsInToken = this.tokens.end();
    // Damage may have swallowed the closing brackets.
    const isOpen = this.wasDamaged
      ? this.frames.at(-1)?.list === undefined && this.open.length > 0
      : this.frames.length > 0;
    if (endsInToken || isOpen)
      this.report('The file seems to be cut short here. Everything that is whole before this point was read.');
    while (this.frames.length > 0) this.pop(false);
    return this.findings.splice(0);
  }

  punctuation(mark: string): boolean {
    if (mark === '{' || mark === '[') return this.push(mark === '[');
    const frame = this.frames.at(-1);
    if (!frame) return mark === ',' || this.wasDamaged;
    const isArray = Array.isArray(frame.value);
    if (mark === ':' || mark === ',') {
      if (frame.expects !== (mark === ':' ? 'colon' : 'comma')) return mark === ',' && isArray;
      frame.expects = mark === ':' || isArray ? 'value' : 'key';
      return true;
    }
    if (isArray !== (mark === ']') || (!isArray && frame.expects !== 'comma' && frame.expects !== 'key')) return false;
    this.pop(true);
    return true;
  }

  scalar(value: Scalar): boolean {
    const frame = this.frames.at(-1);
    if (frame?.expects === 'key' && typeof value === 'string') {
      const open = this.open.at(-1);
      if (open) open.isCompact ??= open.line === this.tokens.line;
      frame.key = value;
      frame.expects = 'colon';
      return true;
    }
    if (frame?.expects !== 'value') return false;
    if (frame.list !== undefined && Array.isArray(frame.value)) this.report('Left out: this value is not a bookmark.');
    this.store(frame, value);
    return true;
  }

  damaged(): void {
    if (!this.isLost) {
      const folders = this.open.length > 1 ? ' Later links may be in the wrong folder.' : '';
      this.report(`The file is damaged or cut short here. Reading went on at the next whole item.${folders}`);
    }
    this.isLost = this.wasDamaged = true;
    const goesOnHere = ({ list, value }: Frame): boolean => list !== undefined && Array.isArray(value);
    let frame = this.frames.at(-1);
    for (; frame && (!goesOnHere(frame) || this.frames.length >= MAX_DEPTH); frame = this.frames.at(-1))
      this.pop(false);
    if (frame) frame.expects = 'value';
  }

  private push(isArray: boolean): boolean {
    const parent = this.frames.at(-1);
    const inList = !parent || parent.list !== undefined;
    const lacksComma = inList && parent?.expects === 'comma' && Array.isArray(parent.value);
    if ((parent && parent.expects !== 'value' && !lacksComma) || this.frames.length >= MAX_DEPTH) return false;
    // The line before was cut off where a value should follow.
    if (!inList && !isArray && this.tokens.column === 1 && this.open.at(-1)?.isCompact) return false;

    // Without a prototype, a key such as "__proto__" is a key like any other.
    const value = isArray ? [] : (Object.create(null) as JsonObject);
    const frame: Frame = { value, expects: isArray ? 'value' : 'key', key: '' };
    if (parent) this.store(parent, value);
    if (!inList) {
      if (parent.item && this.lists.includes(parent.key)) frame.list = parent.key;
    } else if (Array.isArray(value)) frame.list = parent?.list ?? '';
    else frame.item = this.openItem(value, parent?.list ?? '');
    this.frames.push(frame);
    return true;
  }

  private openItem(fields: JsonObject, list: string): Item {
    const parents = this.open.slice(0, KEPT_PARENTS).map(({ item }) => item.serial);
    const item = { place: this.place(), fields, serial: this.serial++, parents, list, members: 0, isWhole: false };
    const holder = this.open.at(-1);
    if (holder) holder.item.members++;
    this.lastItemLine = this.tokens.line;
    this.open.push({ item, line: this.tokens.line, heldBefore: this.held });
    return item;
  }

  private pop(isWhole: boolean): void {
    const frame = this.frames.pop();
    const open = frame?.item && this.open.pop();
    if (!frame || !open) return;
    const { item } = open;
    this.held = open.heldBefore;
    item.isWhole = isWhole;
    if (!isWhole && frame.key) item.fields[frame.key] ??= null;
    if (this.isLost && isWhole) {
      this.isLost = !Object.keys(item.fields).some((key) => LANDMARK.test(key));
      if (this.isLost) return this.tokens.skip();
    }
    this.findings.push({ item });
    if (open.isTrimmed)
      this.findings.push({ problem: { place: item.place, message: 'This item is too large to be read in full.' } });
  }

  private store(frame: Frame, value: unknown): void {
    frame.expects = 'comma';
    const open = this.open.at(-1);
    if (frame.list !== undefined || !open) return;
    if (this.held > (frame.item ? MAX_HELD : MAX_HELD / 2)) {
      open.isTrimmed = true;
      return;
    }
    this.held += VALUE_WEIGHT + frame.key.length + (typeof value === 'string' ? value.length : 0);
    if (Array.isArray(frame.value)) frame.value.push(value);
    else frame.value[frame.key] = value;
  }

  private place(): string {
    const { line, column } = this.tokens;
    return line === this.lastItemLine ? `line ${line}, column ${column}` : `line ${line}`;
  }

  private report(message: string): void {
    this.findings.push({ problem: { place: this.place(), message } });
  }
}

/** The items of a JSON file, or of a file with one JSON value after another. */
export async function* readItems(file: AsyncIterable<Buffer>, lists: readonly string[]): AsyncGenerator<JsonFinding> {
  const items = new JsonItems(lists);
  const warnings: JsonFinding[] = [];
  for await (const text of decodeText(file, (message) =>
    warnings.push({ problem: { place: 'whole file', message } }),
  )) {
    yield* warnings.splice(0);
    for (let start = 0; start < text.length; start += SLICE_LENGTH) {
      yield* items.write(text.slice(start, start + SLICE_LENGTH));
      await letOthersRun();
    }
  }
  yield* items.end();
}
