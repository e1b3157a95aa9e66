import type { ManagedAccount } from '@dogear/shared/contracts';
import { ActionIcon, Menu } from '@mantine/core';
import { Ellipsis, ShieldCheck, UserRound, UserRoundX } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { formatDay } from '../../../lib/format.ts';
import { showFailure } from '../../../lib/toasts.ts';
import { askFirst } from '../../../ui/ask-first.tsx';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { RecordRow, Records } from '../../../ui/records.tsx';
import { changeStanding, deletePerson, makeResetLink, usePeople } from '../api/admin.ts';
import { LinkDialog } from './link-dialog.tsx';

async function showResetLink(person: ManagedAccount): Promise<void> {
  try {
    const link = await makeResetLink(person);
    openDialog(
      <LinkDialog title="Password reset link" page="reset" link={link}>
        Whoever opens this link can choose a new password for <bdi>{person.username}</bdi>, so send it privately.
      </LinkDialog>,
    );
  } catch (error) {
    showFailure('No link was made.', error);
  }
}

const askToDelete = (person: ManagedAccount): void =>
  askFirst({
    title: 'Delete this account?',
    subject: person.username,
    consequence:
      'and all their bookmarks will be gone. This cannot be undone. To keep the library, disable the account instead.',
    submitLabel: 'Delete for good',
    onSubmit: () => deletePerson(person),
  });

function PersonMenu({ person }: { person: ManagedAccount }): ReactNode {
  const { username, admin, disabled } = person;
  const opener = useRef<HTMLButtonElement>(null);
  // The focus goes back first, so that a dialog returns it to a button that is still there.
  const item = (label: string, run: () => unknown, color?: string): ReactNode => (
    <Menu.Item
      c={color}
      onClick={() => {
        opener.current?.focus();
        run();
      }}
    >
      {label}
    </Menu.Item>
  );
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon ref={opener} size={32} aria-label={`Manage ${username}`}>
          <Ellipsis size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {item('Make a password reset link', () => showResetLink(person))}
        {admin
          ? item('Remove as admin', () => changeStanding(person, { admin: false }, 'No longer an admin'))
          : item('Make admin', () => changeStanding(person, { admin: true }, 'Now an admin'))}
        {disabled
          ? item('Enable', () => changeStanding(person, { disabled: false }, 'Account enabled'))
          : item('Disable', () => changeStanding(person, { disabled: true }, 'Account disabled'))}
        {item('Delete', () => askToDelete(person), 'var(--danger)')}
      </Menu.Dropdown>
    </Menu>
  );
}

function Person({ person, isMe }: { person: ManagedAccount; isMe: boolean }): ReactNode {
  const Active = person.admin ? ShieldCheck : UserRound;
  return (
    <RecordRow
      icon={person.disabled ? <UserRoundX size={18} /> : <Active size={18} />}
      name={person.username}
      badges={[isMe && 'You', person.admin && 'Admin', person.disabled && 'Disabled']}
      facts={[`Joined ${formatDay(person.created_at)}`]}
    >
      {!isMe && <PersonMenu person={person} />}
    </RecordRow>
  );
}

export const People = ({ myId }: { myId?: string }): ReactNode => (
  <Loaded query={usePeople()} what="The accounts">
    {(people) => (
      <Records label="Accounts">
        {people.map((person) => (
          <Person key={person.account_id} person={person} isMe={person.account_id === myId} />
        ))}
      </Records>
    )}
  </Loaded>
);
