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
        lead="Bring the export of any browser, of Pocket, Pinboard, Raindrop and others, or a spreadsheet or list of links. Folders, tags and dates come along. A link you already have is merged, never doubled."
      >
        <Importer />
      </Section>
      <Section
        title="Export"
        lead="One file, as HTML, CSV, JSON or NDJSON. To export only some bookmarks, search for them or select them."
      >
        <ExportButton />
      </Section>
      <Section title="Bookmarklet" lead="Drag this button to your bookmarks bar, then click it on any page to keep.">
        <Bookmarklet />
      </Section>
    </Page>
  );
}
