import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useId } from 'react';
import classes from './page.module.css';

export function Page({ title, children }: { title: string; children: ReactNode }): ReactNode {
  useDocumentTitle(`${title} · Dogear`);
  return (
    <div className={classes.page}>
      <h1>{title}</h1>
      {children}
    </div>
  );
}

export function Section({ title, lead, children }: { title: string; lead: ReactNode; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section className={classes.section} aria-labelledby={id}>
      <div>
        <h2 id={id}>{title}</h2>
        <p className={classes.lead}>{lead}</p>
      </div>
      <div>{children}</div>
    </section>
  );
}
