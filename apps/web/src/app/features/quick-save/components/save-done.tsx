import type { Bookmark } from '@dogear/shared/client';
import type { KeptField } from '@dogear/shared/contracts';
import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { nameOf } from '../../../lib/format.ts';
import { useStore } from '../../../lib/store.ts';
import { QueueStatus } from '../../offline/components/queue-status.tsx';
import { deliveries, queuedSaves } from '../../offline/queue.ts';
import { keptSentence } from '../../offline/save-messages.ts';
import type { SaveResult } from '../../offline/saving.ts';
import { SaveSheet } from './save-sheet.tsx';

export type FormResult = SaveResult | { outcome: 'edited'; kept: KeptField[]; bookmark: Bookmark };

const WORDING = {
  created: ['Saved', 'is in your library.'],
  edited: ['Saved', 'is in your library.'],
  restored: ['Saved', 'is back from the trash, with all that it had.'],
  merged: ['Saved', 'was in your library already, and what you gave was added to it.'],
  unchanged: ['Saved', 'is in your library.'],
  queued: ['Kept for later', 'goes to your library once the app is open and Dogear answers.'],
  refused: ['Not saved', 'was refused.'],
  discarded: ['Not saved', 'was discarded.'],
} as const;

interface Standing {
  name: string;
  state: keyof typeof WORDING;
  kept?: KeptField[];
}

/** Follows a queued save until it is delivered, refused or discarded, in this tab or another. */
function useStandings(results: readonly FormResult[]): Standing[] {
  const [queue, delivered] = [useStore(queuedSaves), useStore(deliveries)];
  return results.map((result) => {
    if (result.outcome !== 'queued') return { name: nameOf(result.bookmark), state: result.outcome, kept: result.kept };
    const { id, fields } = result.save;
    const name = nameOf({ url: fields.url, title: fields.title || fields.default_title || '' });
    const report = delivered.get(id);
    if (report) return { name, state: report.outcome, kept: report.kept };
    const waiting = queue.find((save) => save.id === id);
    if (!waiting) return { name, state: 'discarded' };
    return { name, state: waiting.refusal === undefined ? 'queued' : 'refused' };
  });
}

export function SaveDone({ results }: { results: readonly FormResult[] }): ReactNode {
  const standings = useStandings(results);
  const titles = standings.map(({ state }) => WORDING[state][0]);
  return (
    <SaveSheet title={titles.find((title) => title !== 'Saved') ?? 'Saved'}>
      <div role="status">
        {standings.map(({ name, state, kept = [] }, index) => (
          <Text key={index} style={{ overflowWrap: 'anywhere' }}>
            <Text component="bdi" fw={600}>
              {name}
            </Text>{' '}
            {WORDING[state][1]} {keptSentence(kept)}
          </Text>
        ))}
      </div>
      <QueueStatus />
      <Group mt="lg" gap="xs">
        {/* A browser lets a page close only a window that has shown nothing else. */}
        {history.length === 1 && (
          <Button autoFocus onClick={() => window.close()}>
            Close
          </Button>
        )}
        <Button component={Link} to="/" variant="default">
          Open your library
        </Button>
      </Group>
    </SaveSheet>
  );
}
