import type { ReactNode } from 'react';
import { useProfile } from '../../features/profile/api/profile.ts';
import { ProfileForm } from '../../features/profile/components/profile-form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';

export const ProfileSettings = (): ReactNode => (
  <Loaded query={useProfile()} what="Your profile">
    {(profile) => (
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
  </Loaded>
);
