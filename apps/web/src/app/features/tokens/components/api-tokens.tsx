import type { ApiToken } from '@dogear/shared/contracts';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDay } from '../../../lib/format.ts';
import { askFirst } from '../../../ui/ask-first.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { RecordAction, RecordRow, Records } from '../../../ui/records.tsx';
import { revokeApiToken, useApiTokens } from '../api/tokens.ts';
import { lastUse } from '../last-use.ts';
import { describeScope } from '../scopes.ts';

function Token({ token, now }: { token: ApiToken; now: number }): ReactNode {
  const { name, scope, created_at, expires_at, last_used_at } = token;
  const expired = expires_at !== null && Date.parse(expires_at) <= now;
  const revoke = (): void =>
    askFirst({
      title: 'Revoke this token?',
      subject: name,
      consequence: 'will stop working wherever it is used. This cannot be undone.',
      submitLabel: 'Revoke',
      onSubmit: () => revokeApiToken(token),
    });
  return (
    <RecordRow
      icon={<KeyRound size={18} />}
      name={name}
      badges={[expired && 'Expired']}
      summary={describeScope(scope)}
      facts={[
        `Made ${formatDay(created_at)}`,
        expires_at && `${expired ? 'Expired' : 'Expires'} ${formatDay(expires_at)}`,
        lastUse(last_used_at),
      ]}
    >
      <RecordAction subject={name} run={revoke}>
        Revoke
      </RecordAction>
    </RecordRow>
  );
}

export function ApiTokens(): ReactNode {
  const query = useApiTokens();
  return (
    <Loaded query={query} what="Your tokens">
      {(tokens) => (
        <Records label="API tokens" empty="You have no tokens yet.">
          {tokens.map((token) => (
            <Token key={token.id} token={token} now={query.dataUpdatedAt} />
          ))}
        </Records>
      )}
    </Loaded>
  );
}
