import { LIMITS } from '@dogear/shared/contracts';
import { ActionIcon, CloseButton, TextInput } from '@mantine/core';
import { CircleHelp, Link2, Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type RefObject, type SubmitEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { NavigationType, useLocation, useNavigate, useNavigationType } from 'react-router';
import { libraryPath, type LibraryView, useLibraryView, useLinkToSave } from '../../../lib/library-view.ts';
import { readBox } from '../read-box.ts';
import classes from './one-box.module.css';
import { SyntaxHint } from './syntax-hint.tsx';
import { useCompletionList } from './use-completion-list.tsx';
import { usePacedCallback } from './use-paced-callback.ts';

/** Safari lets a page change its address only 100 times in ten seconds. */
const SEARCH_INTERVAL_MS = 110;
const TYPED = 'typed';
const LABEL = 'Search, or paste a link to save it';

interface OneBoxProps {
  inputRef: RefObject<HTMLInputElement | null>;
  /** Told of a typed search as the address changes. */
  onSearch: (view: LibraryView) => void;
  /** Resolves to whether the link was saved; if not, it stays in the box. */
  onSave: (link: string) => Promise<boolean>;
  renderOffer: (link: string, saving: boolean) => ReactNode;
}

export function OneBox({ inputRef, onSearch, onSave, renderOffer }: OneBoxProps): ReactNode {
  const view = useLibraryView();
  const location = useLocation();
  const navigate = useNavigate();
  const cameBack = useNavigationType() === NavigationType.Pop;
  const cameByTyping = !cameBack && location.state === TYPED;
  const linkToSave = useLinkToSave();
  const [text, setText] = useState(linkToSave ?? view.q);
  const [hintOpen, setHintOpen] = useState(false);
  const [saving, setSaving] = useState<string>();
  const [seen, setSeen] = useState({ location, q: view.q });
  const isSameSearch = useRef(false);
  const { link } = readBox(text);

  // Back, or a click on a tag, changes the search from outside. The box's own changes must not echo over newer typing.
  if (seen.location !== location) {
    setSeen({ location, q: view.q });
    // Back may come before the typed search was ever rendered.
    if (seen.q === view.q ? cameBack && readBox(text).q !== view.q : !cameByTyping) setText(view.q);
  }

  const search = usePacedCallback(() => {
    // One character too many is enough for the server to name its limit, and keeps the address short enough to load.
    const q = readBox(text).q.slice(0, LIMITS.query + 1);
    // The router renders in a transition, so on a busy device the address can be a keystroke ahead of `view`.
    const addressed = new URLSearchParams(window.location.search).get('q') ?? '';
    const isTyping = isSameSearch.current && (cameByTyping || addressed !== view.q);
    if (q === addressed && !linkToSave) return;
    onSearch({ ...view, q });
    // One history entry for a search, not one for each letter.
    const replace = Boolean(linkToSave) || (isTyping && addressed !== '');
    void navigate(libraryPath({ ...view, q }), { state: TYPED, replace });
    isSameSearch.current = true;
  }, SEARCH_INTERVAL_MS);

  /** Whoever presses Enter or turns to the results has found what they meant, and Back should return to it. */
  function endSearch(): void {
    search.flush();
    isSameSearch.current = false;
  }

  function type(next: string): void {
    setText(next);
    search.request();
  }

  const completions = useCompletionList(link ? '' : text, (next, caret) => {
    flushSync(() => type(next));
    inputRef.current?.setSelectionRange(caret, caret);
  });

  function press(event: KeyboardEvent<HTMLInputElement>): void {
    // While a character is being composed, the keys belong to the input method.
    if (event.nativeEvent.isComposing) return;
    if (completions.takeKey(event)) event.preventDefault();
    else if (event.key === 'Escape' && text) clear();
    // Leaving the box is what frees the single-key shortcuts.
    else if (event.key === 'Escape') event.currentTarget.blur();
  }

  function clear(): void {
    type('');
    inputRef.current?.focus();
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    endSearch();
    if (link === undefined || link === saving) return;
    setSaving(link);
    const saved = await onSave(link);
    setSaving(undefined);
    // The next link may have been pasted already.
    if (saved && inputRef.current?.value === text) type('');
  }

  return (
    <form role="search" className={classes.box} onSubmit={(event) => void submit(event)}>
      <TextInput
        ref={inputRef}
        {...completions.inputProps}
        aria-autocomplete="list"
        type="search"
        autoFocus={Boolean(linkToSave)}
        dir="auto"
        aria-label={LABEL}
        placeholder={LABEL}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        classNames={{ input: classes.input, section: classes.section }}
        value={text}
        onChange={({ target }) => {
          type(target.value);
          completions.offerAt(target.selectionStart ?? undefined);
        }}
        onBlur={() => {
          completions.offerAt(undefined);
          endSearch();
        }}
        onKeyDown={press}
        leftSection={link ? <Link2 size={18} /> : <Search size={18} />}
        rightSectionPointerEvents="auto"
        rightSection={
          <>
            {text ? <CloseButton aria-label="Clear" onClick={clear} /> : <kbd aria-hidden>/</kbd>}
            <ActionIcon
              aria-label="Search tips"
              title="Search tips"
              aria-expanded={hintOpen}
              onClick={() => setHintOpen(!hintOpen)}
            >
              <CircleHelp size={18} />
            </ActionIcon>
          </>
        }
      />
      {completions.list}
      {hintOpen && <SyntaxHint />}
      <div aria-live="polite">{link && renderOffer(link, link === saving)}</div>
    </form>
  );
}
