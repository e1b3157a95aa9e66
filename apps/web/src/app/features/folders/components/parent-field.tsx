import { fold } from '@dogear/shared/contracts';
import { Select } from '@mantine/core';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { SUGGESTIONS } from '../../../lib/suggestions.ts';
import { pathKey } from '../folder-tree.ts';

const MOST = 100;
const NO_SUCH_FOLDER = 'There is no such folder.';

interface ParentFieldProps {
  choices: string[][];
  /** `undefined` while what was typed names no folder. */
  value: string[] | undefined;
  onChange: (parent: string[] | undefined) => void;
}

const labelOf = (path: string[]): string => path.join(' / ') || 'No folder (top level)';
const plain = (text: string): string => fold(text).replace(/ ?\/ ?/g, '/');

/** Typing chooses the first folder that fits, so that Enter and Save act on what was typed. */
export function ParentField({ choices, value, onChange }: ParentFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [isOpen, setOpen] = useState(false);

  function fitting(text = ''): string[][] {
    const sought = plain(text.trim());
    const isExact = (path: string[]): number => Number(plain(labelOf(path)) === sought);
    return choices.filter((path) => plain(labelOf(path)).includes(sought)).toSorted((a, b) => isExact(b) - isExact(a));
  }

  function type(text: string): void {
    setTyped(text);
    onChange(fitting(text)[0]);
  }

  /** The first Enter shows which folder the typing chose, whether or not the list has marked it yet. The next saves. */
  function confirm(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || typed === undefined || !value) return;
    event.preventDefault();
    setTyped(undefined);
    setOpen(false);
  }

  return (
    <Select
      {...SUGGESTIONS}
      label="Inside"
      size="md"
      searchable
      allowDeselect={false}
      error={!value && NO_SUCH_FOLDER}
      // The browser then holds the form back.
      ref={(input) => input?.setCustomValidity(value ? '' : NO_SUCH_FOLDER)}
      onInvalid={(event) => event.preventDefault()}
      data={fitting(typed).map((path) => ({ value: pathKey(path), label: labelOf(path) }))}
      filter={({ options }) => options.slice(0, MOST)}
      value={value ? pathKey(value) : null}
      searchValue={typed ?? labelOf(value ?? [])}
      dropdownOpened={isOpen}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      onKeyDown={confirm}
      onFocus={({ target }) => target.select()}
      onInput={({ currentTarget }) => type(currentTarget.value)}
      onBlur={() => value && setTyped(undefined)}
      onOptionSubmit={(key) => {
        setTyped(undefined);
        onChange(choices.find((path) => pathKey(path) === key));
      }}
    />
  );
}
