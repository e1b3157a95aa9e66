import { Loader, Stack, Text } from '@mantine/core';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from '../../../lib/store.ts';
import { Callout, FormError } from '../../../ui/callout.tsx';
import { upload, useImports } from '../api/imports.ts';
import { ChooseFile } from './choose-file.tsx';
import { ImportCard } from './import-card.tsx';
import classes from './imports.module.css';

export function Importer(): ReactNode {
  const { data: reports = [], error } = useImports();
  const file = useStore(upload);

  return (
    <Stack>
      <div className={classes.dropzone}>
        {file && !file.refusal ? (
          <>
            <Loader size={28} />
            <Text role="status">
              Sending <bdi>{file.name}</bdi>. Keep this tab open until it has arrived.
            </Text>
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
      {reports.length > 0 && (
        <ul className={classes.cards} aria-label="Imports">
          {reports.map((report) => (
            <ImportCard key={report.id} report={report} />
          ))}
        </ul>
      )}
    </Stack>
  );
}
