import { TagsInput, type TagsInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTagCompletion } from '../../tags/api/tags.ts';

/** Suggests only once a letter is typed: an open list would cover the dialog's buttons. */
export function TagPicker(props: TagsInputProps): ReactNode {
  const [typed, setTyped] = useState('');
  const { data: tags = [] } = useTagCompletion(typed || undefined);
  return (
    <TagsInput
      {...props}
      data={typed ? tags.map(({ name }) => name) : []}
      comboboxProps={{ zIndex: 260 }}
      searchValue={typed}
      onSearchChange={setTyped}
    />
  );
}
