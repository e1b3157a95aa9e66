import { Button, TextInput } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { fold, urlFault } from '@dogear/shared/contracts';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { describeError, fieldErrors } from '../../../lib/errors.ts';
import { formatDay, nameOf, siteOf } from '../../../lib/format.ts';
import { submitting } from '../../../lib/forms.ts';
import { SAVE_PARAMETER } from '../../../lib/library-view.ts';
import { useAction } from '../../../lib/use-action.ts';
import { Brand } from '../../../ui/brand.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { readBox } from '../../search/read-box.ts';
import type { KeptLibrary } from '../kept-library.ts';
import { saveTyped } from '../saving.ts';
import classes from './offline.module.css';
import { QueueStatus } from './queue-status.tsx';

const LABEL = 'Search, or paste a link to save it';

function Recent({ recent, q }: { recent: KeptLibrary['recent']; q: string }): ReactNode {
  const words = fold(q).split(/\s+/);
  const shown = recent.filter(({ title, url, tags }) => {
    const text = fold([title, url, ...tags.map((tag) => `#${tag}`)].join(' '));
    return words.every((word) => text.includes(word));
  });
  if (shown.length === 0) return <p>{q ? 'No recent bookmark matches.' : 'No bookmarks are kept on this device.'}</p>;
  return (
    <ul className={classes.recent} aria-label="Recent bookmarks">
      {shown.map(({ id, url, title, tags, created_at }) => (
        <li key={id}>
          <a
            className={classes.name}
            href={urlFault(url) ? undefined : url}
            target="_blank"
            rel="noreferrer"
            dir="auto"
          >
            {nameOf({ title, url })}
          </a>
          <small className={classes.name}>
            {[siteOf(url), formatDay(created_at), ...tags.map((tag) => `#${tag}`)].join(' · ')}
          </small>
        </li>
      ))}
    </ul>
  );
}

/** Stands in for the whole app until the server answers. */
export function OfflineLibrary({ kept }: { kept: KeptLibrary }): ReactNode {
  useDocumentTitle('Offline · Dogear');
  const [params, setParams] = useSearchParams();
  const [text, setText] = useState(params.get(SAVE_PARAMETER) ?? params.get('q') ?? '');
  const { link, q, isDoubtful } = readBox(text);
  const { mutate, error, reset } = useAction({ mutationFn: (url: string) => saveTyped({ url }) });

  function type(next: string): void {
    setText(next);
    reset();
    // From the address, the real box takes the text over when the server is back.
    setParams(next ? { [readBox(next).link ? SAVE_PARAMETER : 'q']: next } : {}, { replace: true });
  }

  function save(): void {
    if (link) mutate(link, { onSuccess: () => type('') });
  }

  return (
    <main className={classes.offline}>
      <Brand />
      <Callout>
        You are offline, or Dogear is not answering. Links that you save wait on this device, and go to{' '}
        <bdi>{kept.username}</bdi>’s library when it is back.
      </Callout>
      <form role="search" onSubmit={submitting(() => !isDoubtful && save())}>
        <TextInput
          flex={1}
          type="search"
          dir="auto"
          aria-label={LABEL}
          placeholder={LABEL}
          autoCapitalize="none"
          spellCheck={false}
          value={text}
          error={error && (fieldErrors(error).url ?? describeError(error))}
          onChange={({ target }) => type(target.value)}
        />
        {link && (
          <Button size="md" onClick={save}>
            Save
          </Button>
        )}
      </form>
      <QueueStatus />
      <h1>Recent bookmarks</h1>
      <Recent recent={kept.recent} q={q} />
    </main>
  );
}
