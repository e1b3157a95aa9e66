import type { SessionInfo } from '@dogear/shared/contracts';
import { Button } from '@mantine/core';
import { Laptop, Smartphone, Terminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDay, formatMoment } from '../../../lib/format.ts';
import { useAction } from '../../../lib/use-action.ts';
import { Loaded } from '../../../ui/loaded.tsx';
import { RecordAction, RecordRow, Records } from '../../../ui/records.tsx';
import { endOtherSessions, endSession, useSessions } from '../api/sessions.ts';
import { deviceOf } from '../device.ts';

const ICONS = { computer: Laptop, phone: Smartphone, program: Terminal };

function Session({ session }: { session: SessionInfo }): ReactNode {
  const { id, current, user_agent, address, created_at, last_used_at } = session;
  const { name, kind } = deviceOf(user_agent);
  const Icon = ICONS[kind];
  return (
    <RecordRow
      icon={<Icon size={18} />}
      name={name}
      badges={[current && 'This one']}
      facts={[
        address,
        `Signed in ${formatDay(created_at)}`,
        current ? 'In use now' : `Last used ${formatMoment(last_used_at)}`,
      ]}
    >
      {!current && (
        <RecordAction subject={name} run={() => endSession(id)}>
          End
        </RecordAction>
      )}
    </RecordRow>
  );
}

export function Sessions(): ReactNode {
  const endOthers = useAction({ mutationFn: endOtherSessions });
  return (
    <Loaded query={useSessions()} what="Your sessions">
      {(sessions) => (
        <>
          <Records label="Sessions">
            {sessions
              .toSorted((a, b) => Number(b.current) - Number(a.current))
              .map((session) => (
                <Session key={session.id} session={session} />
              ))}
          </Records>
          {sessions.length > 1 && (
            <Button variant="default" mt="lg" loading={endOthers.isPending} onClick={() => endOthers.mutate()}>
              End all other sessions
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}
