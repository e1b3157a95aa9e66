import { cleanTag, distinctTags, fold, tagKey } from '@dogear/shared/contracts';
import { TagsInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { SUGGESTIONS } from '../../../lib/suggestions.ts';
import type { FieldProps } from '../../../ui/field.ts';
import { useTagCompletion } from '../../tags/api/tags.ts';

/** Suggests only once a letter is typed: an open list would cover the fields above. */
export function TagPicker({
  value,
  onChange,
  ...props
}: FieldProps<string[]> & { label: string; placeholder?: string }): ReactNode {
  const [text, setText] = useState('');
  const prefix = cleanTag(text);
  const { data: known = [] } = useTagCompletion(prefix || undefined);
  const taken = new Set(value.map(tagKey));
  // The answer in hand may be for fewer letters than are typed by now.
  const offered = known.filter(({ name }) => prefix && fold(name).includes(fold(prefix)) && !taken.has(tagKey(name)));

  return (
    <TagsInput
      {...props}
      {...SUGGESTIONS}
      dir="auto"
      autoCapitalize="none"
      value={value}
      onChange={(tags) => onChange(distinctTags(tags.map(cleanTag)))}
      searchValue={text}
      onSearchChange={setText}
      data={offered.map(({ name }) => name)}
      filter={({ options }) => options}
    />
  );
}
