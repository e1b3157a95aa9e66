import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { ArrowLeft, ExternalLink, TextSearch } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import classes from './reader.module.css';

interface FrameProps {
  /** The original's address, once it is known. */
  url: string | undefined;
  hasMatches: boolean;
  onBack: () => void;
  children: ReactNode;
}

/** Lies over the list, which so keeps its rows, its place and its focus for the way back. */
export function ReaderFrame({ url, hasMatches, onBack, children }: FrameProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [opener] = useState(document.activeElement);
  const match = useRef(-1);

  useEffect(() => {
    const app = document.querySelector('[data-shell]');
    app?.setAttribute('inert', '');
    frame.current?.focus();
    return () => {
      app?.removeAttribute('inert');
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, [opener]);
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && onBack());

  function showNextMatch(): void {
    const marks = frame.current?.querySelectorAll('mark') ?? [];
    marks[match.current]?.removeAttribute('data-current');
    match.current = (match.current + 1) % (marks.length || 1);
    marks[match.current]?.setAttribute('data-current', '');
    marks[match.current]?.scrollIntoView({ block: 'center' });
  }

  return createPortal(
    <div ref={frame} className={classes.frame} role="dialog" aria-modal aria-label="Reader" tabIndex={-1} data-reader>
      <div className={classes.bar}>
        <Button variant="subtle" px="xs" mr="auto" leftSection={<ArrowLeft size={16} />} onClick={onBack}>
          Back
        </Button>
        {hasMatches && (
          <Button variant="subtle" px="xs" leftSection={<TextSearch size={16} />} onClick={showNextMatch} data-repeats>
            Next match
          </Button>
        )}
        {url && (
          <Button
            component="a"
            href={url}
            target="_blank"
            rel="noreferrer"
            variant="subtle"
            px="xs"
            leftSection={<ExternalLink size={16} />}
          >
            Original
          </Button>
        )}
      </div>
      <div className={classes.column}>{children}</div>
    </div>,
    document.body,
  );
}
