import { CloseButton, Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { countOf } from '../../../lib/format.ts';
import { useStore } from '../../../lib/store.ts';
import { isRunning, useImports } from '../api/imports.ts';
import { dismissRefusals, uploads } from '../api/uploads.ts';
import classes from './imports.module.css';

/** A running import, in one line, for pages other than its own. */
export function ImportActivity(): ReactNode {
  const report = useImports().data?.find(isRunning);
  const { waiting, refused } = useStore(uploads);
  const sending = waiting.length > 0 && `Sending ${countOf(waiting.length, 'file')}…`;
  const work = report ? `Importing: ${countOf(report.total, 'link')} so far` : sending;
  if (!work && refused.length === 0) return null;

  return (
    <div className={classes.activity}>
      <Link to="/import">{work || `${countOf(refused.length, 'file')} could not be imported`}</Link>
      {report && <Progress flex={1} size="sm" value={report.progress * 100} aria-label="Import progress" />}
      {!work && <CloseButton ml="auto" size="sm" aria-label="Dismiss" onClick={() => dismissRefusals(refused)} />}
    </div>
  );
}
