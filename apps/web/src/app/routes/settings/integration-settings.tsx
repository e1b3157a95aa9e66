import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Bookmarklet } from '../../features/search/components/bookmarklet.tsx';
import { LinkdingAccess } from '../../features/tokens/components/linkding-access.tsx';
import { CopyField } from '../../ui/copy-field.tsx';
import { Section } from '../../ui/page.tsx';

export const IntegrationSettings = (): ReactNode => (
  <>
    <Section title="Bookmarklet" lead="Drag this to your bookmarks bar. Click it there to save the page you are on.">
      <Bookmarklet />
    </Section>
    <Section
      title="linkding’s apps"
      lead="Browser extensions and phone apps made for linkding can use Dogear. Give one this address and a token, which lets it read and change your bookmarks."
    >
      <LinkdingAccess />
    </Section>
    <Section
      title="AI assistants"
      lead="Add this to an assistant as an MCP server. It will ask you to sign in, or for an API token."
    >
      <CopyField label="MCP address" value={`${document.baseURI}api/mcp`} />
    </Section>
    <Section title="Your own scripts" lead="Every route of the API, with its fields and errors.">
      <Button component="a" variant="default" href={`${document.baseURI}api/docs`}>
        API reference
      </Button>
    </Section>
  </>
);
