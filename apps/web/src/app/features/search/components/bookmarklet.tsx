import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { showToast } from '../../../lib/toasts.ts';

// React refuses a `javascript:` address as a prop.
function setScript(link: HTMLAnchorElement | null): void {
  const opening = JSON.stringify(`${document.baseURI}save?auto_close&`);
  // Cut short, to keep the address within what proxies take. `noopener` keeps the page from steering the window.
  const fields =
    '{url:location.href,title:document.title.slice(0,250),description:String(getSelection()).slice(0,500)}';
  const script = `void window.open(${opening}+new URLSearchParams(${fields}),'_blank','noopener,width=480,height=700')`;
  link?.setAttribute('href', `javascript:${encodeURI(script)}`);
}

/** Opens quick save for the current page, with its title and any selected text. Nothing is saved until the user says so. */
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
