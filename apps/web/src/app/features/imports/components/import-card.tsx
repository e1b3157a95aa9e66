import type { ImportReport } from '@dogear/shared/contracts';
import { Button, Progress } from '@mantine/core';
import { CircleAlert, CircleCheck, Hourglass } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { countOf, formatMoment, formatNumber } from '../../../lib/format.ts';
import { showFailure } from '../../../lib/toasts.ts';
import { useAction } from '../../../lib/use-action.ts';
import { reviveLinks, sparedSentence, undoImport } from '../api/imports.ts';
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

/** Says what the import, or its undo, left alone, and offers to include that after all. */
function LeftAlone({
  label,
  run,
  children,
}: {
  label: string;
  run?: () => Promise<void>;
  children: string;
}): ReactNode {
  const { mutate, isPending } = useAction({
    mutationFn: async () => run?.(),
    onError: (error) => showFailure('That may not have been done.', error),
  });
  return (
    <p className={classes.leftAlone}>
      {children}
      {run && (
        <Button variant="default" size="compact-sm" fw={500} loading={isPending} onClick={() => mutate()}>
          {label}
        </Button>
      )}
    </p>
  );
}

export function ImportCard({ report }: { report: ImportReport }): ReactNode {
  const { id, status, name, problems, in_trash, undone_at } = report;
  const spared = sparedSentence(report.spared);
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
          <b>{formatNumber(report.skipped - in_trash)}</b> skipped
        </span>
        <span>Read as {formatName(report.format)}</span>
        {report.undone_at ? (
          <span className={classes.undone}>Undone {formatMoment(report.undone_at)}</span>
        ) : (
          report.created + report.also_imported > 0 && <UndoImport report={report} />
        )}
      </p>
      {in_trash > 0 && (
        <LeftAlone
          label={in_trash === 1 ? 'Bring it back' : 'Bring them back'}
          run={status === 'running' || undone_at ? undefined : (): Promise<void> => reviveLinks(id)}
        >
          {`Left in the trash: ${countOf(in_trash, 'link')} that you had deleted.`}
        </LeftAlone>
      )}
      {spared && (
        <LeftAlone label="Trash those too" run={() => undoImport(id, false)}>
          {spared}
        </LeftAlone>
      )}
      {problems.length > 0 && <Problems key={status} report={report} />}
    </li>
  );
}
