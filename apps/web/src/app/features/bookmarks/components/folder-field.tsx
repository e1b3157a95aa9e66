import { fold } from '@dogear/shared/contracts';
import { Autocomplete } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { SUGGESTIONS } from '../../../lib/suggestions.ts';
import type { FieldProps } from '../../../ui/field.ts';
import { useFolders } from '../../folders/api/folders.ts';
import { formatFolder } from '../draft.ts';

const MOST = 6;

const keyOf = (path: string): string =>
  fold(path)
    .replace(/ ?\/ ?/g, '/')
    .trim();

export function FolderField({ value, ...props }: FieldProps<string>): ReactNode {
  const { data: folders } = useFolders();
  const known = useMemo(
    () => (folders ?? []).map(({ path }) => formatFolder(path)).map((text) => ({ text, key: keyOf(text) })),
    [folders],
  );
  const sought = keyOf(value);
  const offered = known.filter(({ text, key }) => text !== value && key.includes(sought)).slice(0, MOST);

  return (
    <Autocomplete
      {...props}
      {...SUGGESTIONS}
      label="Folder"
      placeholder="Such as Work / Reading"
      dir="auto"
      value={value}
      data={offered.map(({ text }) => text)}
      filter={({ options }) => options}
      openOnFocus={false}
    />
  );
}
