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
    styles: { dropdown: { overflowY: 'auto' } },
  } satisfies ComboboxProps,
  withScrollArea: false,
  maxDropdownHeight: 'none',
} as const;
