import type { ReactNode } from 'react';
import classes from './syntax-hint.module.css';

const FORMS = [
  ['"a phrase"', 'exactly'],
  ['a or b', 'either'],
  ['-word', 'without'],
  ['#tag', 'has the tag'],
  ['site:example.org', 'on the site'],
  ['folder:Dev/Rust', 'in the folder'],
  ['is:unread', 'or archived, untagged, dead'],
  ['rating:>=7', 'out of 10'],
  ['after:2024-01-31', 'saved since'],
  ['before:2025', 'saved earlier'],
];

export function SyntaxHint(): ReactNode {
  return (
    <dl className={classes.forms}>
      {FORMS.map(([form, meaning]) => (
        <div key={form}>
          <dt>{form}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
