import { decodeHTML, decodeHTMLAttribute } from 'entities';
import { Tokenizer } from 'htmlparser2';

export type Attributes = Map<string, string>;

/** What one pass over a page's tags shows. It builds no tree, so no markup can slow it down. */
export interface Outline {
  title: string;
  /** The attributes of each such tag, in the page's order. */
  meta: Attributes[];
  link: Attributes[];
  base: Attributes[];
  /** Where in the page the tags past the first `MAX_ELEMENTS` begin. */
  end: number;
}

/** A tree of more would not fit in the worker's memory and time. */
const MAX_ELEMENTS = 50_000;
const MAX_OF_A_TAG = 1_000;

const ignore = (): void => undefined;

export function outlineOf(html: string): Outline {
  const outline: Outline = { title: '', meta: [], link: [], base: [], end: html.length };
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  let tag = '';
  let elements = 0;
  let isInSvg = false;
  let attributes: Attributes | undefined;
  let attribute = '';
  let value = '';

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = nameAt(start, end);
        isInSvg ||= tag === 'svg';
        if (++elements === MAX_ELEMENTS) outline.end = start - 1;
        const kept = tag === 'meta' || tag === 'link' || tag === 'base' ? outline[tag] : undefined;
        attributes = undefined;
        if (kept && kept.length < MAX_OF_A_TAG) kept.push((attributes = new Map()));
      },
      onselfclosingtag() {
        if (tag === 'svg') isInSvg = false;
      },
      onclosetag(start, end) {
        if (nameAt(start, end) === 'svg') isInSvg = false;
        tag = '';
      },
      onattribname(start, end) {
        [attribute, value] = [nameAt(start, end), ''];
      },
      onattribdata(start, end) {
        value += html.slice(start, end);
      },
      onattribend() {
        if (attributes && !attributes.has(attribute)) attributes.set(attribute, decodeHTMLAttribute(value));
      },
      ontext(start, end) {
        if (tag === 'title' && !isInSvg) outline.title ||= decodeHTML(html.slice(start, end)).trim();
      },
      onopentagend: ignore,
      oncomment: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onattribentity: ignore,
      ontextentity: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return outline;
}
