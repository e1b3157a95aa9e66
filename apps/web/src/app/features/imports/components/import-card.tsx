import type { ImportReport } from '@dogear/shared/contracts';
import { Progress } from '@mantine/core';
import { CircleAlert, CircleCheck, Hourglass } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { countOf, formatMoment, formatNumber } from '../../../lib/format.ts';
import { formatName } from '../format-name.ts';
import classes from './imports.module.css';
import { UndoImport } from './undo-import.tsx';

const STATUSES = {
  running: { icon: Hourglass, label: 'Importing, so far' },
  done: { icon: CircleCheck, label: 'Imported' },
  failed: { icon: CircleAlert, label: 'Stopped after' },
};

function Problems({ report: { status, problems, problem_count } }: { report: ImportReport }): ReactNode {
  const [open, setOpen] = useState(status === 'failed');
  return (
    <details className={classes.problems} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {countOf(problem_count, 'problem')}
        {problem_count > problems.length && `; the first ${formatNumber(problems.length)} are listed`}
      </summary>
      <ul>
        {open &&
          problems.map(({ place, message, url }, index) => (
            <li key={index}>
              <b>{place}</b> {message}
              {url && <code>{url}</code>}
            </li>
          ))}
      </ul>
    </details>
  );
}

export function ImportCard({ report }: { report: ImportReport }): ReactNode {
  const { status, name, problems } = report;
  const { icon: Icon, label } = STATUSES[status];
  return (
    <li className={classes.card} data-status={status}>
      <div className={classes.heading}>
        <Icon size={18} />
        <h3>
          {label} {countOf(report.total, 'link')}
          {name && (
            <>
              {' '}
              from <bdi>{name}</bdi>
            </>
          )}
        </h3>
        <time dateTime={report.created_at}>{formatMoment(report.created_at)}</time>
      </div>
      {status === 'running' && <Progress value={report.progress * 100} aria-label="Import progress" />}
      <p className={classes.figures}>
        <span>
          <b>{formatNumber(report.created)}</b> new
        </span>
        <span>
          <b>{formatNumber(report.merged)}</b> already here
        </span>
        <span>
          <b>{formatNumber(report.skipped)}</b> skipped
        </span>
        <span>Read as {formatName(report.format)}</span>
        {report.undone_at ? (
          <span className={classes.undone}>Undone {formatMoment(report.undone_at)}</span>
        ) : (
          report.created > 0 && <UndoImport report={report} />
        )}
      </p>
      {problems.length > 0 && <Problems key={status} report={report} />}
    </li>
  );
}
