import type { ReactNode } from 'react';
import classes from './tick.module.css';

interface TickProps {
  label: string;
  checked: boolean | 'mixed';
  onToggle: (withShift: boolean) => void;
}

/** A bare checkbox, light enough to be in every row, with a target larger than its box. */
export const Tick = ({ label, checked, onToggle }: TickProps): ReactNode => (
  <input
    ref={(input) => {
      if (input) input.indeterminate = checked === 'mixed';
    }}
    type="checkbox"
    className={classes.tick}
    aria-label={label}
    checked={checked === true}
    onChange={({ nativeEvent }) => onToggle(nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
  />
);
