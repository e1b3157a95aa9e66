import { AppWindow } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDay, siteOf } from '../../../lib/format.ts';
import { Loaded } from '../../../ui/loaded.tsx';
import { RecordAction, RecordRow, Records } from '../../../ui/records.tsx';
import { removeApp, useAllowedApps } from '../api/tokens.ts';
import { lastUse } from '../last-use.ts';
import { describeScope } from '../scopes.ts';

export const AllowedApps = (): ReactNode => (
  <Loaded query={useAllowedApps()} what="Your apps">
    {(apps) => (
      <Records label="Allowed apps" empty="You have allowed no app. When one asks and you agree, it appears here.">
        {apps.map((app) => (
          <RecordRow
            key={app.client_id}
            icon={<AppWindow size={18} />}
            name={app.client_name}
            summary={describeScope(app.scope)}
            facts={[
              app.client_uri && siteOf(app.client_uri),
              `Allowed ${formatDay(app.created_at)}`,
              lastUse(app.last_used_at),
            ]}
          >
            <RecordAction subject={app.client_name} run={() => removeApp(app)}>
              Remove
            </RecordAction>
          </RecordRow>
        ))}
      </Records>
    )}
  </Loaded>
);
