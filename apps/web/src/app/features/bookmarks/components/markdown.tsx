import { memo, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';

// Some texts take quadratic time to parse, so longer notes stay plain, and none is parsed again for each key.
const LONGEST = 20_000;
const Parsed = memo(ReactMarkdown);

const FOLLOWABLE = /^(?:https?:\/\/|mailto:)/i;

const link = (href: string | undefined, label: ReactNode): ReactNode =>
  href && FOLLOWABLE.test(href) ? (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {label}
    </a>
  ) : (
    label
  );

const COMPONENTS: Components = {
  a: ({ href, children }) => link(href, children),
  // Loading an image would tell its host who reads the note, and when.
  img: ({ src, alt }) => link(src, alt || src),
};

/** Raw HTML shows as the text that it is. */
export function Markdown({ text }: { text: string }): ReactNode {
  return text.length > LONGEST ? <p>{text}</p> : <Parsed components={COMPONENTS}>{text}</Parsed>;
}
