import { type ReactNode, useEffect, useId, useRef } from 'react';
import { type Draft, draftOf, same } from '../draft.ts';
import { bothNotes, type Edit, isUndecided, shownBy } from '../edit.ts';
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
  useEffect(() => section.current?.focus(), [edit.refusals]);

  function choices(name: Name): ReactNode {
    const bothWith = (notes: unknown): string | undefined =>
      name === 'notes' && typeof notes === 'string' ? bothNotes(theirs.notes, notes) : undefined;
    const offered = [theirs[name], bothWith(edit.disputed[name])];
    // Whatever else the field holds was typed since, and takes the place of this side's version.
    const mine = offered.some((value) => same(value, shown[name])) ? edit.disputed[name] : shown[name];
    const both = bothWith(mine);

    function choose(value: typeof mine): void {
      const { [name]: _chosen, ...undecided } = edit.undecided ?? {};
      const disputed = { ...edit.disputed, [name]: mine };
      onChange({ ...edit, typed: { ...edit.typed, [name]: value }, disputed, undecided });
    }
    const choice = (label: string, value: typeof mine, summary = <Value value={value} />): ReactNode => (
      <label>
        <input
          type="radio"
          name={id + name}
          checked={!isUndecided(edit, name) && same(value, shown[name])}
          onChange={() => choose(value)}
        />
        <b>{label}</b> {summary}
      </label>
    );
    const isThirdWay = both !== undefined && both !== mine && both !== theirs.notes;
    return (
      <>
        {choice('Keep mine', mine)}
        {choice('Take the other', theirs[name])}
        {isThirdWay && choice('Keep both', both, <span>The other’s lines, then mine</span>)}
        {Boolean(edit.refusals) && isUndecided(edit, name) && (
          <p className={classes.missing} aria-live="polite">
            Choose one before you save.
          </p>
        )}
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
