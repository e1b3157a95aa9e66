import { Button } from '@mantine/core';
import { FileUp, Link2, MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { ChooseFile } from '../features/imports/components/choose-file.tsx';
import { Bookmarklet } from '../features/search/components/bookmarklet.tsx';
import { Mark } from '../ui/brand.tsx';
import classes from './library.module.css';

export function EmptyLibrary({ onPaste }: { onPaste: () => void }): ReactNode {
  return (
    <div className={classes.empty}>
      <Mark size={52} />
      <h2>A fresh page</h2>
      <p>Your library is empty. Start with one link, or with all of them.</p>
      <ul className={classes.ways}>
        <li>
          <Link2 size={22} />
          <h3>Save a link</h3>
          <p>Paste its address into the box above and press Enter.</p>
          <Button onClick={onPaste}>Paste a link</Button>
        </li>
        <li>
          <FileUp size={22} />
          <h3>Bring your bookmarks</h3>
          <p>Drop your browser’s export on this page. Folders, tags and dates come along.</p>
          <ChooseFile variant="default" />
        </li>
        <li>
          <MousePointerClick size={22} />
          <h3>Add the bookmarklet</h3>
          <p>Drag this button to your bookmarks bar, then click it on any page to keep.</p>
          <Bookmarklet />
        </li>
      </ul>
    </div>
  );
}
