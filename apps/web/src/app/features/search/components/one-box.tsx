import { LIMITS } from '@dogear/shared/contracts';
import { CloseButton, TextInput } from '@mantine/core';
import { useDebouncedCallback, useHotkeys } from '@mantine/hooks';
import { Link2, Search } from 'lucide-react';
import { type ReactNode, type RefObject, type SubmitEvent, useState } from 'react';
import { NavigationType, useLocation, useNavigate, useNavigationType } from 'react-router';
import { libraryPath, useLibraryView } from '../../../lib/library-view.ts';
import { readBox } from '../read-box.ts';
import classes from './one-box.module.css';

const TYPING_PAUSE_MS = 120;
const TYPED = 'typed';
const LABEL = 'Search, or paste a link to save it';

interface OneBoxProps {
  inputRef: RefObject<HTMLInputElement | null>;
  /** Resolves to whether the link was saved; if not, it stays in the box. */
  onSave: (link: string) => Promise<boolean>;
  renderOffer: (link: string, saving: boolean) => ReactNode;
}

export function OneBox({ inputRef, onSave, renderOffer }: OneBoxProps): ReactNode {
  const view = useLibraryView();
  const location = useLocation();
  const navigate = useNavigate();
  const cameByTyping = useNavigationType() !== NavigationType.Pop && location.state === TYPED;
  const [text, setText] = useState(view.q);
  const [saving, setSaving] = useState<string>();
  const [seenQ, setSeenQ] = useState(view.q);
  const { link } = readBox(text);

  // Back, or a click on a tag, changes the search from outside. The box's own changes must not echo over newer typing.
  if (seenQ !== view.q) {
    setSeenQ(view.q);
    if (!cameByTyping) setText(view.q);
  }

  const search = useDebouncedCallback(() => {
    const q = readBox(text).q.slice(0, LIMITS.query);
    // One history entry for a search, not one for each letter.
    if (q !== view.q)
      void navigate(libraryPath({ ...view, q }), { state: TYPED, replace: cameByTyping && view.q !== '' });
  }, TYPING_PAUSE_MS);

  function type(next: string): void {
    setText(next);
    search();
  }

  function clear(): void {
    type('');
    inputRef.current?.focus();
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (link === undefined || link === saving) return;
    setSaving(link);
    const saved = await onSave(link);
    setSaving(undefined);
    // The next link may have been pasted already.
    if (saved && inputRef.current?.value === text) type('');
  }

  useHotkeys([['/', () => inputRef.current?.focus()]]);

  return (
    <form role="search" onSubmit={(event) => void submit(event)}>
      <TextInput
        ref={inputRef}
        type="search"
        dir="auto"
        aria-label={LABEL}
        placeholder={LABEL}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        classNames={{ input: classes.input, section: classes.section }}
        value={text}
        onChange={({ target }) => type(target.value)}
        onKeyDown={({ key }) => key === 'Escape' && clear()}
        leftSection={link ? <Link2 size={18} /> : <Search size={18} />}
        rightSectionPointerEvents={text ? 'auto' : 'none'}
        rightSection={text ? <CloseButton aria-label="Clear" onClick={clear} /> : <kbd aria-hidden>/</kbd>}
      />
      <div aria-live="polite">{link && renderOffer(link, link === saving)}</div>
    </form>
  );
}
