import { ApiError } from '@dogear/shared/client';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { SessionGate } from '../features/auth/components/session-gate.tsx';
import { useConsentRequest } from '../features/consent/api/consent.ts';
import { AppFacts } from '../features/consent/components/app-facts.tsx';
import { BadRequest } from '../features/consent/components/bad-request.tsx';
import { Question } from '../features/consent/components/question.tsx';
import { DialogHost } from '../ui/dialog-host.tsx';
import { LoadFailure } from '../ui/notice.tsx';

/** The request is read before the session, so nobody signs in only to learn that it is wrong. */
export function ConsentRoute(): ReactNode {
  const request = useLocation().search.slice(1);
  const { data: app, error, refetch } = useConsentRequest(request);

  if (!app) {
    if (error instanceof ApiError && error.status < 500) return <BadRequest reason={error.message} />;
    return <main>{error && <LoadFailure title="The app’s request did not load" error={error} retry={refetch} />}</main>;
  }
  if (app.refusal) {
    return (
      <BadRequest reason={app.refusal.reason}>
        <AppFacts app={app} />
        <Button component="a" href={app.refusal.redirect_to} variant="default" size="md">
          Tell the app
        </Button>
      </BadRequest>
    );
  }
  return (
    <SessionGate reason="An app asks to use your account. Sign in to see what it wants.">
      <Question key={request} request={request} app={app} />
      <DialogHost />
    </SessionGate>
  );
}
