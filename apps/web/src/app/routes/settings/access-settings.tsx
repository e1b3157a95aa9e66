import type { ReactNode } from 'react';
import { Sessions } from '../../features/account/components/sessions.tsx';
import { AllowedApps } from '../../features/tokens/components/allowed-apps.tsx';
import { ApiTokens } from '../../features/tokens/components/api-tokens.tsx';
import { NewTokenForm } from '../../features/tokens/components/new-token-form.tsx';
import { Section } from '../../ui/page.tsx';

export const SessionSettings = (): ReactNode => (
  <Section title="Where you are signed in" lead="If you do not know one of these, end it and change your password.">
    <Sessions />
  </Section>
);

export const TokenSettings = (): ReactNode => (
  <>
    <Section title="Your tokens" lead="A token lets a script or an extension in without your password.">
      <ApiTokens />
    </Section>
    <Section
      title="New token"
      lead="Give each program its own, allowed no more than it needs. No token can manage your account."
    >
      <NewTokenForm />
    </Section>
  </>
);

export const AppSettings = (): ReactNode => (
  <Section
    title="Apps you have allowed"
    lead="An app that you remove loses its access at once, and has to ask you again."
  >
    <AllowedApps />
  </Section>
);
