import { CloseButton } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissRefusals, type Refusal } from '../api/uploads.ts';
import classes from './imports.module.css';

/** The server follows its reason with a list of every format, which few need. */
const BEFORE_FORMATS = / (?=Dogear imports )/;

export function RefusedFile({ refusal }: { refusal: Refusal }): ReactNode {
  const [reason, formats] = refusal.reason.split(BEFORE_FORMATS);
  return (
    <div role="alert" className={classes.refusal}>
      <CircleAlert size={18} />
      <div>
        <bdi>{refusal.name}</bdi> {refusal.isCertain ? 'was not imported' : 'may not have arrived'}. {reason}
        {formats && (
          <details>
            <summary>Which files work</summary>
            <div>{formats}</div>
          </details>
        )}
      </div>
      <CloseButton
        size="sm"
        aria-label={`Dismiss the notice about ${refusal.name}`}
        onClick={() => dismissRefusals([refusal])}
      />
    </div>
  );
}
