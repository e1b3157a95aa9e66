import { Checkbox, Group, Textarea, TextInput } from '@mantine/core';
import type { ChangeEvent, ReactNode } from 'react';
import type { Draft } from '../draft.ts';
import { FolderField } from './folder-field.tsx';
import { NotesField } from './notes-field.tsx';
import { StarRating } from './star-rating.tsx';
import { TagPicker } from './tag-picker.tsx';

interface BookmarkFieldsProps {
  draft: Draft;
  /** What a field will hold if it is left empty. */
  placeholders?: Partial<Record<string, string>>;
  errors: Partial<Record<string, string>>;
  onChange: (changes: Partial<Draft>) => void;
}

interface TextBinding {
  value: string;
  placeholder: string | undefined;
  error: string | undefined;
  dir: 'auto';
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
}

export function BookmarkFields({ draft, placeholders, errors, onChange }: BookmarkFieldsProps): ReactNode {
  const text = (name: 'url' | 'title' | 'description'): TextBinding => ({
    value: draft[name],
    placeholder: placeholders?.[name],
    error: errors[name],
    dir: 'auto',
    onChange: ({ target }) => onChange({ [name]: target.value }),
  });

  return (
    <>
      <TextInput label="Title" data-autofocus {...text('title')} />
      <TextInput label="Address" inputMode="url" autoCapitalize="none" spellCheck={false} {...text('url')} />
      <Textarea label="Description" autosize maxRows={6} {...text('description')} />
      <NotesField value={draft.notes} error={errors.notes} onChange={(notes) => onChange({ notes })} />
      <TagPicker
        label="Tags"
        placeholder="Add a tag"
        value={draft.tags}
        error={errors.tags}
        onChange={(tags) => onChange({ tags })}
      />
      <FolderField value={draft.folder} error={errors.folder} onChange={(folder) => onChange({ folder })} />
      <Group mt={4}>
        <Group mr="auto" style={{ '--stars-width': '7.5rem' }}>
          <StarRating value={draft.rating} onChange={(rating) => onChange({ rating })} />
        </Group>
        <Group>
          <Checkbox
            label="Unread"
            checked={draft.unread}
            onChange={({ target }) => onChange({ unread: target.checked })}
          />
          <Checkbox
            label="Archived"
            checked={draft.archived}
            onChange={({ target }) => onChange({ archived: target.checked })}
          />
        </Group>
      </Group>
    </>
  );
}
