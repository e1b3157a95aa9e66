import { type ReactNode, useState } from 'react';
import { useLocation } from 'react-router';
import { SessionGate } from '../features/auth/components/session-gate.tsx';
import { dequeue, type QueuedSave } from '../features/offline/queue.ts';
import { type FormResult, SaveDone } from '../features/quick-save/components/save-done.tsx';
import type { QuickDraft } from '../features/quick-save/components/save-fields.tsx';
import { SaveForm } from '../features/quick-save/components/save-form.tsx';
import { readShared } from '../features/quick-save/read-shared.ts';

/** The draft lives above the gate, so it outlasts a sign-in and the server's return. */
function QuickSave({ params, refused }: { params: URLSearchParams; refused: QueuedSave | null }): ReactNode {
  const { pageTitle: sharedTitle, ...shared } = readShared(params);
  const { default_title: pageTitle = sharedTitle, ...queued } = refused?.fields ?? {};
  const [draft, setDraft] = useState<QuickDraft>({
    rating: null,
    unread: false,
    ...shared,
    title: shared.title || pageTitle,
    ...queued,
  });
  const [results, setResults] = useState<FormResult[]>();

  async function finish(done: FormResult[]): Promise<void> {
    setResults(done);
    if (refused) await dequeue(refused.id);
    const hasNothingToTell = done.every((result) => result.outcome !== 'queued' && result.kept.length === 0);
    if (hasNothingToTell && params.has('auto_close')) window.close();
  }

  const content = (offline: boolean): ReactNode =>
    results ? (
      <SaveDone results={results} />
    ) : (
      <SaveForm
        draft={draft}
        pageTitle={pageTitle}
        offline={offline}
        onChange={(changes) => setDraft((before) => ({ ...before, ...changes }))}
        onDone={(done) => void finish(done)}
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
