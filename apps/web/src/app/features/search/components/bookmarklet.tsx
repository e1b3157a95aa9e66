import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { SAVE_PARAMETER } from '../../../lib/library-view.ts';
import { showToast } from '../../../lib/toasts.ts';

// React refuses a `javascript:` address as a prop.
function setScript(link: HTMLAnchorElement | null): void {
  const opening = JSON.stringify(`${document.baseURI}?${SAVE_PARAMETER}=`);
  const script = `void open(${opening}+encodeURIComponent(location.href),'_blank','noopener')`;
  link?.setAttribute('href', `javascript:${encodeURI(script)}`);
}

/** Opens the app with the current page's address in the box. Nothing is saved until the user says so. */
export function Bookmarklet(): ReactNode {
  return (
    <Button
      component="a"
      ref={setScript}
      variant="default"
      style={{ cursor: 'grab' }}
      onClick={(event) => {
        event.preventDefault();
        showToast({ message: 'Drag the button to your bookmarks bar, or copy its link into a new bookmark.' });
      }}
    >
      Save to Dogear
    </Button>
  );
}
