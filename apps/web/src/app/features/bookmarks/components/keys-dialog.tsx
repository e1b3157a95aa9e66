import { Checkbox, Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { keysOn } from '../../../lib/keys.ts';
import { useStore } from '../../../lib/store.ts';
import { closeDialog } from '../../../ui/dialog-host.tsx';
import classes from './keys-dialog.module.css';

const KEYS = [
  ['/', 'Search'],
  ['n', 'New bookmark'],
  ['j', 'Next bookmark'],
  ['k', 'Previous bookmark'],
  ['o', 'Open in a new tab'],
  ['r', 'Read the saved copy'],
  ['e', 'Edit'],
  ['x', 'Select; with Shift, a range'],
  ['a', 'Archive or unarchive'],
  ['Delete', 'Move to the trash'],
  ['z', 'Undo'],
  ['Esc', 'Clear the box or selection'],
  ['?', 'Show this list'],
];

export function KeysDialog(): ReactNode {
  return (
    <Modal opened size="lg" title="Keyboard shortcuts" onClose={closeDialog} returnFocus={false} zIndex={250}>
      <dl className={classes.keys}>
        {KEYS.map(([key, meaning]) => (
          <div key={key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <Checkbox
        label="Use these shortcuts"
        checked={useStore(keysOn)}
        onChange={({ target }) => keysOn.set(target.checked)}
      />
    </Modal>
  );
}
