import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Brand } from '../../../ui/brand.tsx';
import classes from './quick-save.module.css';

/** The frame of the quick-save page, made for a phone or a small window. */
export function SaveSheet({ title, children }: { title: string; children: ReactNode }): ReactNode {
  useDocumentTitle(`${title} · Dogear`);
  return (
    <main className={classes.sheet}>
      <header>
        <h1 aria-live="polite">{title}</h1>
        <Link to="/">
          <Brand />
        </Link>
      </header>
      {children}
    </main>
  );
}
