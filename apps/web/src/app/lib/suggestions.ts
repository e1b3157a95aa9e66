import type { ComboboxProps } from '@mantine/core';

/** For a field's list of suggestions. It opens upward, because a form's buttons are below its fields. */
export const SUGGESTIONS = {
  comboboxProps: {
    zIndex: 260,
    position: 'top',
    // Clear of the field's label.
    offset: 30,
    size: 'sm',
    middlewares: { flip: false, size: { padding: 8 } },
    // The list itself scrolls, since it is what the field's arrow keys move through.
    styles: {
      dropdown: { padding: 0, overflow: 'hidden' },
      options: { padding: 4, maxHeight: 'inherit', overflowY: 'auto' },
    },
  } satisfies ComboboxProps,
  withScrollArea: false,
  maxDropdownHeight: 'none',
} as const;
