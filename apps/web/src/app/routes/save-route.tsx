import { Button, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'react-router';
import { SessionGate } from '../features/auth/components/session-gate.tsx';
import { QueueStatus } from '../features/offline/components/queue-status.tsx';
import { dequeue, type QueuedSave } from '../features/offline/queue.ts';
import type { QuickDraft } from '../features/quick-save/components/save-fields.tsx';
import { type Outcome, SaveForm } from '../features/quick-save/components/save-form.tsx';
import { SaveSheet } from '../features/quick-save/components/save-sheet.tsx';
import { readShared } from '../features/quick-save/read-shared.ts';
import { nameOf } from '../lib/format.ts';

function Done({ outcome, draft }: { outcome: Outcome; draft: QuickDraft }): ReactNode {
  return (
    <SaveSheet title={outcome === 'saved' ? 'Saved' : 'Kept for later'}>
      <Text role="status" style={{ overflowWrap: 'anywhere' }}>
        <Text component="bdi" fw={600}>
          {nameOf(draft)}
        </Text>{' '}
        {outcome === 'saved' ? 'is in your library.' : 'goes to your library once the app is open and Dogear answers.'}
      </Text>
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

/** The draft lives above the gate, so it outlasts a sign-in and the server's return. */
function QuickSave({ params, refused }: { params: URLSearchParams; refused: QueuedSave | null }): ReactNode {
  const [draft, setDraft] = useState<QuickDraft>(() => ({
    rating: null,
    unread: false,
    ...readShared(params),
    ...refused?.fields,
  }));
  const [outcome, setOutcome] = useState<Outcome>();

  async function finish(result: Outcome): Promise<void> {
    setOutcome(result);
    if (refused) await dequeue(refused.id);
    if (result === 'saved' && params.has('auto_close')) window.close();
  }

  const content = (offline: boolean): ReactNode =>
    outcome ? (
      <Done outcome={outcome} draft={draft} />
    ) : (
      <SaveForm
        draft={draft}
        offline={offline}
        onChange={(changes) => setDraft((before) => ({ ...before, ...changes }))}
        onDone={(result) => void finish(result)}
      />
    );

  return (
    <SessionGate reason="Sign in to save this link. It will be waiting for you." offline={() => content(true)}>
      {content(false)}
    </SessionGate>
  );
}

export function SaveRoute(): ReactNode {
  const location = useLocation();
  const refused = location.state as QueuedSave | null;
  return <QuickSave key={location.key} params={new URLSearchParams(location.search)} refused={refused} />;
}
