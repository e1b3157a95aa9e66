export class Markup {
  constructor(readonly text: string) {}
}

type Piece = Markup | string | number | false | undefined | Piece[];

function written(piece: Piece): string {
  if (piece instanceof Markup) return piece.text;
  if (Array.isArray(piece)) return piece.map(written).join('');
  if (piece === false || piece === undefined) return '';
  return String(piece).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template that escapes whatever is put into it, unless that is markup too. */
export const markup = (literals: TemplateStringsArray, ...pieces: Piece[]): Markup =>
  new Markup(literals.map((literal, index) => literal + written(pieces[index])).join(''));

/** The descriptions use no Markdown but `code`. */
export const prose = (text = ''): Markup =>
  markup`${text.split('`').map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part))}`;
