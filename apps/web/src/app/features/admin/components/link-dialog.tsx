import type { OneTimeLink } from '@dogear/shared/contracts';
import type { ReactNode } from 'react';
import { formatMoment } from '../../../lib/format.ts';
import { CopyField } from '../../../ui/copy-field.tsx';
import { SecretDialog } from '../../../ui/secret-dialog.tsx';

interface LinkDialogProps {
  title: string;
  page: 'join' | 'reset';
  link: OneTimeLink;
  children: ReactNode;
}

export const LinkDialog = ({ title, page, link, children }: LinkDialogProps): ReactNode => (
  <SecretDialog
    title={title}
    lead={
      <>
        {children} It works once, until {formatMoment(link.expires_at)}, and is shown only now.
      </>
    }
  >
    <CopyField label="Link" value={shareable(link, page)} focused />
  </SecretDialog>
);

/** Without DOGEAR_PUBLIC_URL the server knows only where it listens. The address in use here is the better guess. */
function shareable({ url, token }: OneTimeLink, page: string): string {
  const isLocal = ['localhost', '127.0.0.1', '[::1]', '0.0.0.0', '[::]'].includes(new URL(url).hostname);
  return isLocal ? new URL(`${page}#${token}`, document.baseURI).href : url;
}
