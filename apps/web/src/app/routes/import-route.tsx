import type { ReactNode } from 'react';
import { ExportButton } from '../features/exports/components/export-button.tsx';
import { Importer } from '../features/imports/components/importer.tsx';
import { Bookmarklet } from '../features/search/components/bookmarklet.tsx';
import { Page, Section } from '../ui/page.tsx';

export function ImportRoute(): ReactNode {
  return (
    <Page title="Import and export">
      <Section
        title="Import"
        lead="In your browser’s bookmark manager, export the bookmarks as HTML. Folders, tags and dates come along. A link you already have is merged, never doubled."
      >
        <Importer />
      </Section>
      <Section title="Export" lead="Your whole library in one file, which any browser can read.">
        <ExportButton />
      </Section>
      <Section title="Bookmarklet" lead="Drag this button to your bookmarks bar, then click it on any page to keep.">
        <Bookmarklet />
      </Section>
    </Page>
  );
}
