import { parseUrl } from '@dogear/shared/contracts';
import { createElement, Fragment, memo, type ReactNode } from 'react';
import { marked } from '../../../ui/marked.tsx';
import classes from './copy-body.module.css';

const setOf = (names: string): Set<string> => new Set(names.split(' '));

/** Each takes its direction from its own text, unless the page gave one. */
const BLOCKS = setOf('p h2 h3 h4 h5 h6 ul ol dl blockquote figcaption table');
const OTHERS = setOf(
  'div li dt dd figure pre code kbd samp var caption thead tbody tfoot tr th td ' +
    'span b strong i em u s del ins sub sup small q cite abbr ruby rt rp',
);
const EMPTY = setOf('br hr');
const DROPPED = setOf('script style noscript iframe object svg select textarea');
const HOLDS_NO_TEXT = setOf('table thead tbody tfoot tr');
const FOLLOWABLE = setOf('http: https: mailto:');

function link(address: string | undefined, label: ReactNode): ReactNode {
  const target = parseUrl(address ?? '');
  if (!target || !FOLLOWABLE.has(target.protocol)) return label;
  return (
    <a href={target.href} target="_blank" rel="noreferrer">
      {label}
    </a>
  );
}

function draw(node: Node, sought: readonly string[]): ReactNode {
  const parent = node.parentElement;
  if (node instanceof Text) return HOLDS_NO_TEXT.has(parent?.localName ?? '') ? null : marked(node.data, sought);
  if (!(node instanceof Element) || DROPPED.has(node.localName)) return null;
  const tag = node.localName;
  if (EMPTY.has(tag)) return createElement(tag);

  const given = (name: string): string | undefined => node.getAttribute(name) ?? undefined;
  const children = drawChildren(node, sought);
  if (tag === 'a') return link(given('href'), children);
  if (!BLOCKS.has(tag) && !OTHERS.has(tag)) return children;

  // `auto` overlooks the text of any child that has a direction, so only the outermost block gets it.
  const isOutermost = BLOCKS.has(tag) && !parent?.closest('[dir], ul, ol, dl, blockquote, table');
  const attributes = {
    dir: given('dir') ?? (isOutermost ? 'auto' : undefined),
    lang: given('lang'),
    start: given('start'),
    colSpan: given('colspan'),
    rowSpan: given('rowspan'),
    // These scroll sideways, which the keyboard must be able to do too.
    tabIndex: tag === 'pre' || tag === 'table' ? 0 : undefined,
  };
  return createElement(tag, attributes, children);
}

const drawChildren = (parent: Node, sought: readonly string[]): ReactNode =>
  Array.from(parent.childNodes, (child, at) => <Fragment key={at}>{draw(child, sought)}</Fragment>);

/**
 * The server has sanitised the HTML, but it is still never put into the page. It is parsed where nothing runs or
 * loads, and only the elements and attributes named here are made anew.
 */
export const CopyBody = memo(function CopyBody({
  html,
  sought,
}: {
  html: string;
  sought: readonly string[];
}): ReactNode {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  return (
    <div className={classes.body} dir="auto">
      {drawChildren(body, sought)}
    </div>
  );
});
