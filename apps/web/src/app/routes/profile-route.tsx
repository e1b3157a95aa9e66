import type { ReactNode } from 'react';
import { useProfile } from '../features/profile/api/profile.ts';
import { ProfileForm } from '../features/profile/components/profile-form.tsx';
import { LoadFailure } from '../ui/notice.tsx';
import { Page, Section } from '../ui/page.tsx';

export function ProfileRoute(): ReactNode {
  const { data: profile, error, refetch } = useProfile();
  return (
    <Page title="Profile">
      {!profile && error && <LoadFailure title="Your profile did not load" error={error} retry={refetch} />}
      {profile && (
        <Section
          title="About you"
          lead={
            <>
              You sign in as <bdi>{profile.username}</bdi>. Others on this Dogear can see your name, but not your email.
            </>
          }
        >
          <ProfileForm profile={profile} />
        </Section>
      )}
    </Page>
  );
}
