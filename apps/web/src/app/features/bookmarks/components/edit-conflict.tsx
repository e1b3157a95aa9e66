import { type ReactNode, useEffect, useId, useRef } from 'react';
import { type Draft, draftOf, same } from '../draft.ts';
import { type Edit, shownBy } from '../edit.ts';
import classes from './edit-conflict.module.css';

// Tags merge, and a tick that both sides changed is the same on both.
const LABELS = [
  ['title', 'Title'],
  ['url', 'Address'],
  ['description', 'Description'],
  ['notes', 'Notes'],
  ['folder', 'Folder'],
  ['rating', 'Rating'],
] as const;

type Name = (typeof LABELS)[number][0];

function Value({ value }: { value: Draft[Name] | undefined }): ReactNode {
  if (typeof value === 'number') return <span>{value / 2} of 5 stars</span>;
  return value ? <span dir="auto">{value}</span> : <i>None</i>;
}

/** Sets the two versions of each disputed field side by side. A choice only fills the form, so it can be changed. */
export function EditConflict({ edit, onChange }: { edit: Edit; onChange: (edit: Edit) => void }): ReactNode {
  const id = useId();
  const section = useRef<HTMLElement>(null);
  const [shown, theirs] = [shownBy(edit), draftOf(edit.base)];
  useEffect(() => section.current?.focus(), []);

  function choices(name: Name): ReactNode {
    const yielded = same(shown[name], theirs[name]);
    const mine = yielded ? edit.disputed[name] : shown[name];
    const choice = (label: string, value: typeof mine, checked: boolean): ReactNode => (
      <label>
        <input
          type="radio"
          name={id + name}
          checked={checked}
          onChange={() =>
            onChange({ ...edit, typed: { ...edit.typed, [name]: value }, disputed: { ...edit.disputed, [name]: mine } })
          }
        />
        <b>{label}</b> <Value value={value} />
      </label>
    );
    return (
      <>
        {choice('Keep mine', mine, !yielded)}
        {choice('Take the other', theirs[name], yielded)}
      </>
    );
  }

  return (
    <section ref={section} tabIndex={-1} className={classes.conflict} aria-label="Conflicting changes">
      <p role="alert">
        <b>This bookmark was changed somewhere else.</b> Choose what to keep, then save again.
      </p>
      {LABELS.filter(([name]) => name in edit.disputed).map(([name, label]) => (
        <fieldset key={name}>
          <legend>{label}</legend>
          {choices(name)}
        </fieldset>
      ))}
    </section>
  );
}
