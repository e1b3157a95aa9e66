/** What XML 1.0 cannot hold even as an entity, and the controls that HTML forbids. */
const FORBIDDEN = /(?![\t\n\r])[\p{Cc}\p{Surrogate}\uFFFE\uFFFF]/gu;

export class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | false | undefined | Part[];

function write(part: Part): string {
  if (Array.isArray(part)) return part.map(write).join('');
  if (part instanceof Markup) return part.source;
  if (part === false || part === undefined) return '';
  return `${part}`.replace(FORBIDDEN, '\uFFFD').replace(/[&<>"'\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template for HTML and XML, in which every string that is put in stays text. */
export const markup = (pieces: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(pieces.map((piece, index) => piece + write(parts[index])).join(''));
