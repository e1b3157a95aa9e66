import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../../ui/form-dialog.tsx';
import { saveAndAnnounce } from '../api/save.ts';
import { TagPicker } from './tag-picker.tsx';

export function NewDialog(): ReactNode {
  const [url, setUrl] = useInputState('');
  const [title, setTitle] = useInputState('');
  const [tags, setTags] = useState<string[]>([]);

  async function save(): Promise<void> {
    await saveAndAnnounce({ url, title, tags });
  }

  return (
    <FormDialog title="New bookmark" onSubmit={save}>
      <TextInput
        label="Address"
        inputMode="url"
        autoCapitalize="none"
        spellCheck={false}
        data-autofocus
        required
        withAsterisk={false}
        value={url}
        onChange={setUrl}
      />
      <TextInput label="Title" dir="auto" value={title} onChange={setTitle} />
      <TagPicker label="Tags" value={tags} onChange={setTags} />
    </FormDialog>
  );
}
