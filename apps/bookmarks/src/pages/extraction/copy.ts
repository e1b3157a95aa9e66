import { Parser } from 'htmlparser2';
import sanitizeHtml, { type Attributes, type IOptions, type Tag } from 'sanitize-html';
import type { Copy } from './tasks.ts';
import { absoluteUrl, oneLine } from './text.ts';

/** In characters. In any script, the HTML and its text then fit in one MongoDB document. */
export const MAX_COPY = 2_000_000;

const words = (list: string): string[] => list.split(' ');
const BLOCKS = words('p div h2 h3 h4 h5 h6 blockquote pre hr ul ol dl figure figcaption table caption');
const LINES = words('br li dt dd tr');
const CELLS = words('th td');
const OTHERS = words('a b i em strong s del ins u sub sup small mark q cite abbr code kbd samp var ruby rt rp');
/** Dropped with all that is in them. Any other tag that is not allowed leaves its text. */
const DROPPED = [
  ...words('script style template title noscript noembed noframes xmp iframe object svg annotation'),
  ...words('textarea select option button'),
];
const CONTAINERS = words('section article main header footer aside address center details summary');
const UNNAMED_IMAGE = '[Image]';

function sanitiserOptions(base: string): IOptions {
  let openLinks = 0;
  // Many short links and one long base would otherwise multiply.
  let roomForLinks = MAX_COPY;
  const link = (target: string | undefined): Tag => {
    const href = roomForLinks > 0 ? absoluteUrl(target, base, /^(?:https?|mailto):/) : undefined;
    roomForLinks -= href?.length ?? 0;
    return href ? { tagName: 'a', attribs: { href, rel: 'noopener noreferrer' } } : { tagName: 'span', attribs: {} };
  };
  const image = ({ src, alt = '', width }: Attributes): Tag => {
    const isSpacer = Number(width) <= 2;
    const tag = link(openLinks > 0 || isSpacer ? undefined : src);
    return { ...tag, text: oneLine(alt) || (tag.tagName === 'a' || openLinks > 0 ? UNNAMED_IMAGE : '') };
  };
  return {
    allowedTags: [...BLOCKS, ...LINES, ...CELLS, ...OTHERS, 'thead', 'tbody', 'tfoot', 'span'],
    allowedAttributes: {
      '*': ['dir', 'lang'],
      a: ['href', 'rel'],
      ol: ['start'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan'],
    },
    allowedSchemes: ['http', 'https', 'mailto'],
    nonTextTags: DROPPED,
    parseStyleAttributes: false,
    onOpenTag: (name) => (openLinks += name === 'a' ? 1 : 0),
    onCloseTag: (name) => (openLinks -= name === 'a' ? 1 : 0),
    transformTags: {
      ...Object.fromEntries(CONTAINERS.map((name) => [name, 'div'])),
      // The reader's own heading is the title.
      h1: 'h2',
      a: (_name, { href }) => link(href),
      img: (_name, attributes) => image(attributes),
    },
  };
}

function textOf(html: string): string {
  const pieces: string[] = [];
  let openPres = 0;
  const parser = new Parser({
    onopentagname(name) {
      if (name === 'pre') openPres++;
      if (BLOCKS.includes(name)) pieces.push('\n\n');
      else if (LINES.includes(name)) pieces.push('\n');
      else if (CELLS.includes(name)) pieces.push(' ');
    },
    onclosetag(name) {
      if (name === 'pre') openPres--;
      if (BLOCKS.includes(name)) pieces.push('\n\n');
    },
    ontext(text) {
      if (text !== UNNAMED_IMAGE) pieces.push(openPres > 0 ? text : text.replace(/\s+/g, ' '));
    },
  });
  parser.end(html);
  const lines = pieces.join('').split('\n');
  return lines
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** Makes any HTML safe to show on Dogear's origin. Links are made absolute against `base`. */
export function copyOf(untrusted: string, base: string): Copy {
  const sanitise = (html: string): string => sanitizeHtml(html, sanitiserOptions(base));
  const whole = sanitise(untrusted.replace(/[^\P{Cc}\t\n]/gu, (control) => (control === '\r' ? '' : ' ')));
  // The second pass closes the tags that the cut leaves open.
  const html = (whole.length > MAX_COPY ? sanitise(whole.slice(0, MAX_COPY)) : whole).toWellFormed().trim();
  return { text: textOf(html), html };
}
