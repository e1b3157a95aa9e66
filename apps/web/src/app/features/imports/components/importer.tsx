import type { ImportReport } from '@dogear/shared/contracts';
import { Progress, Stack, Text } from '@mantine/core';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../../lib/format.ts';
import { useStore } from '../../../lib/store.ts';
import { FormError } from '../../../ui/callout.tsx';
import { isRunning, useImports } from '../api/imports.ts';
import { uploads } from '../api/uploads.ts';
import { ChooseFile } from './choose-file.tsx';
import { ImportCard } from './import-card.tsx';
import classes from './imports.module.css';
import { RefusedFile } from './refused-file.tsx';

const ImportCards = ({ reports }: { reports: ImportReport[] }): ReactNode => (
  <ul className={classes.cards}>
    {reports.map((report) => (
      <ImportCard key={report.id} report={report} />
    ))}
  </ul>
);

export function Importer(): ReactNode {
  const { data: reports = [], error } = useImports();
  const { waiting, sent, refused, started } = useStore(uploads);
  const [file] = waiting;
  const current = reports.filter((report, index) => index === 0 || isRunning(report) || started.includes(report.id));
  const earlier = reports.filter((report) => !current.includes(report));

  return (
    <Stack>
      <div className={classes.dropzone}>
        {file ? (
          <>
            <FileUp size={28} />
            <Text role="status">
              Sending <bdi>{file.name}</bdi>
              {waiting.length > 1 && `, and then ${waiting.length - 1} more`}. Keep this tab open until{' '}
              {waiting.length > 1 ? 'all have' : 'it has'} arrived.
            </Text>
            <Progress w="100%" value={Math.round(sent * 100)} aria-label="Upload progress" />
          </>
        ) : (
          <>
            <FileUp size={28} />
            <Text>Drop a bookmarks file here, or</Text>
            <ChooseFile />
          </>
        )}
      </div>
      {refused.map((refusal) => (
        <RefusedFile key={refusal.id} refusal={refusal} />
      ))}
      <FormError error={error} />
      {current.length > 0 && <ImportCards reports={current} />}
      {earlier.length > 0 && (
        <details className={classes.earlier}>
          <summary>{countOf(earlier.length, 'earlier import')}</summary>
          <ImportCards reports={earlier} />
        </details>
      )}
    </Stack>
  );
}
