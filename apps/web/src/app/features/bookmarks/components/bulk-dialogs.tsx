import { folderSchema } from '@dogear/shared/contracts';
import { Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { countOf } from '../../../lib/format.ts';
import { FormDialog } from '../../../ui/form-dialog.tsx';
import { editSelected } from '../api/bulk.ts';
import { fieldsOf } from '../draft.ts';
import type { Selected } from '../selection.ts';
import { FolderField } from './folder-field.tsx';
import { StarRating } from './star-rating.tsx';
import { TagPicker } from './tag-picker.tsx';

interface Props {
  selected: Selected;
}

export function TagsDialog({ selected }: Props): ReactNode {
  const [add_tags, setAdded] = useState<string[]>([]);
  const [remove_tags, setRemoved] = useState<string[]>([]);

  async function apply(): Promise<void> {
    if (add_tags.length + remove_tags.length === 0) return;
    editSelected(selected, { add_tags, remove_tags });
  }

  return (
    <FormDialog title={`Tag ${countOf(selected.count, 'bookmark')}`} submitLabel="Apply" onSubmit={apply}>
      <TagPicker label="Add tags" data-autofocus value={add_tags} onChange={setAdded} />
      <TagPicker label="Remove tags" value={remove_tags} onChange={setRemoved} />
    </FormDialog>
  );
}

export function MoveDialog({ selected }: Props): ReactNode {
  const [typed, setTyped] = useState('');

  async function move(): Promise<void> {
    const folder = folderSchema.parse(fieldsOf({ folder: typed }).folder);
    editSelected(selected, { set: { folder } });
  }

  return (
    <FormDialog
      title={`Move ${countOf(selected.count, 'bookmark')}`}
      submitLabel={typed.trim() ? 'Move' : 'Move to no folder'}
      onSubmit={move}
    >
      <FolderField data-autofocus value={typed} onChange={setTyped} />
    </FormDialog>
  );
}

export function RateDialog({ selected }: Props): ReactNode {
  const [rating, setRating] = useState<number | null>(null);
  const rate = async (): Promise<void> => editSelected(selected, { set: { rating } });

  return (
    <FormDialog
      title={`Rate ${countOf(selected.count, 'bookmark')}`}
      submitLabel={rating === null ? 'Clear ratings' : 'Rate'}
      onSubmit={rate}
    >
      <Group justify="space-between" pt={4} style={{ '--stars-width': '10rem' }}>
        <StarRating value={rating} onChange={setRating} />
        <Text size="sm" c="dimmed">
          {rating === null ? 'Not rated' : `${rating / 2} of 5`}
        </Text>
      </Group>
    </FormDialog>
  );
}
