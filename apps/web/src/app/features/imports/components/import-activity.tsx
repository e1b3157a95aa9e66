import { Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { countOf } from '../../../lib/format.ts';
import { useStore } from '../../../lib/store.ts';
import { isRunning, upload, useImports } from '../api/imports.ts';
import classes from './imports.module.css';

/** A running import, in one line, for pages other than its own. */
export function ImportActivity(): ReactNode {
  const report = useImports().data?.find(isRunning);
  const sending = useStore(upload);
  if (!report && !sending) return null;

  const uploadState = sending?.refusal ? 'The file was not imported' : 'Sending the file…';
  return (
    <div className={classes.activity}>
      <Link to="/import">{report ? `Importing: ${countOf(report.total, 'link')} so far` : uploadState}</Link>
      {report && <Progress flex={1} size="sm" value={report.progress * 100} aria-label="Import progress" />}
    </div>
  );
}
