import type { ImportReport } from '@dogear/shared/contracts';
import { Progress, Stack, Text } from '@mantine/core';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../../lib/format.ts';
import { useStore } from '../../../lib/store.ts';
import { Callout, FormError } from '../../../ui/callout.tsx';
import { isRunning, upload, useImports } from '../api/imports.ts';
import { ChooseFile } from './choose-file.tsx';
import { ImportCard } from './import-card.tsx';
import classes from './imports.module.css';

const ImportCards = ({ reports }: { reports: ImportReport[] }): ReactNode => (
  <ul className={classes.cards}>
    {reports.map((report) => (
      <ImportCard key={report.id} report={report} />
    ))}
  </ul>
);

export function Importer(): ReactNode {
  const { data: reports = [], error } = useImports();
  const file = useStore(upload);
  const current = reports.filter((report, index) => index === 0 || isRunning(report));
  const earlier = reports.filter((report) => !current.includes(report));

  return (
    <Stack>
      <div className={classes.dropzone}>
        {file && !file.refusal ? (
          <>
            <FileUp size={28} />
            <Text role="status">
              Sending <bdi>{file.name}</bdi>. Keep this tab open until it has arrived.
            </Text>
            <Progress w="100%" value={Math.round((file.sent ?? 0) * 100)} aria-label="Upload progress" />
          </>
        ) : (
          <>
            <FileUp size={28} />
            <Text>Drop a bookmarks file here, or</Text>
            <ChooseFile />
          </>
        )}
      </div>
      {file?.refusal && (
        <Callout failed>
          <bdi>{file.name}</bdi> was not imported. {file.refusal}
        </Callout>
      )}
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
