import { useDocumentTitle } from '@mantine/hooks';
import { ShieldCheck } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { Navigate, NavLink, useParams } from 'react-router';
import { useAccount } from '../../features/account/api/account.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { NotFoundRoute } from '../not-found-route.tsx';
import { AppSettings, SessionSettings, TokenSettings } from './access-settings.tsx';
import { AccountSettings } from './account-settings.tsx';
import { PeopleSettings, ServerSettings } from './admin-settings.tsx';
import { IntegrationSettings } from './integration-settings.tsx';
import { ProfileSettings } from './profile-settings.tsx';
import classes from './settings.module.css';

interface SettingsSection {
  path: string;
  label: string;
  Content: ComponentType;
  forAdmins?: boolean;
}

const SECTIONS: SettingsSection[] = [
  { path: 'profile', label: 'Profile', Content: ProfileSettings },
  { path: 'account', label: 'Account', Content: AccountSettings },
  { path: 'sessions', label: 'Sessions', Content: SessionSettings },
  { path: 'integrations', label: 'Integrations', Content: IntegrationSettings },
  { path: 'tokens', label: 'API tokens', Content: TokenSettings },
  { path: 'apps', label: 'Allowed apps', Content: AppSettings },
  { path: 'people', label: 'People', Content: PeopleSettings, forAdmins: true },
  { path: 'server', label: 'Server', Content: ServerSettings, forAdmins: true },
];

const ForAdmins = ({ children }: { children: ReactNode }): ReactNode => (
  <Loaded query={useAccount()} what="Your account">
    {({ admin }) =>
      admin ? (
        children
      ) : (
        <Notice icon={ShieldCheck} title="This is for admins">
          Ask whoever looks after this Dogear.
        </Notice>
      )
    }
  </Loaded>
);

function Settings({ current }: { current: SettingsSection }): ReactNode {
  const isAdmin = useAccount().data?.admin;
  useDocumentTitle(`${current.label} · Settings · Dogear`);
  return (
    <Page title="Settings">
      <nav className={classes.tabs} aria-label="Settings">
        {SECTIONS.filter(({ forAdmins }) => isAdmin || !forAdmins).map(({ path, label }) => (
          <NavLink key={path} to={`/settings/${path}`}>
            {label}
          </NavLink>
        ))}
      </nav>
      {current.forAdmins ? (
        <ForAdmins>
          <current.Content />
        </ForAdmins>
      ) : (
        <current.Content />
      )}
    </Page>
  );
}

export function SettingsRoute(): ReactNode {
  const { section } = useParams();
  if (section === undefined) return <Navigate to="/settings/profile" replace />;
  const current = SECTIONS.find(({ path }) => path === section);
  return current ? <Settings current={current} /> : <NotFoundRoute />;
}
