import { type Markup, markup } from '@dogear/shared/service';

/** The descriptions use no Markdown but `code`. */
export const prose = (text = ''): Markup =>
  markup`${text.split('`').map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part))}`;
