import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { useCompletions } from '../api/completions.ts';
import { complete, termAtCaret } from '../term-at-caret.ts';
import classes from './one-box.module.css';

interface CompletionList {
  list: ReactNode;
  inputProps: Pick<ComponentProps<'input'>, 'role' | 'aria-expanded' | 'aria-controls' | 'aria-activedescendant'>;
  /** Opens the list for the term at this position, or closes it. */
  offerAt: (caret: number | undefined) => void;
  /** Says whether the key was the list's. */
  takeKey: (event: KeyboardEvent<HTMLInputElement>) => boolean;
}

/** No option is chosen until an arrow key says so, which leaves Enter to the form. */
export function useCompletionList(text: string, onComplete: (text: string, caret: number) => void): CompletionList {
  const id = useId();
  const [caret, setCaret] = useState<number>();
  const [chosen, setChosen] = useState<string>();
  const term = caret === undefined ? undefined : termAtCaret(text, caret);
  const options = useCompletions(term);
  const active = options.findIndex((option) => option.text === chosen);
  const open = options.length > 0;

  function offerAt(position: number | undefined): void {
    setCaret(position);
    setChosen(undefined);
  }

  function accept(completion: string): void {
    if (!term) return;
    const next = complete(text, term, completion);
    onComplete(next.text, next.caret);
    offerAt(completion.endsWith(':') ? next.caret : undefined);
  }

  function takeKey({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): boolean {
    if (open && key === 'ArrowDown') setChosen(options[(active + 1) % options.length]?.text);
    else if (open && key === 'ArrowUp') setChosen(options.at(Math.max(active, 0) - 1)?.text);
    else if (open && key === 'Escape') offerAt(undefined);
    else if (chosen && active >= 0 && (key === 'Enter' || key === 'Tab')) accept(chosen);
    else {
      if (key === 'ArrowDown') offerAt(currentTarget.selectionStart ?? undefined);
      else if (['Enter', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) offerAt(undefined);
      return false;
    }
    return true;
  }

  const list = (
    <div id={id} role="listbox" aria-label="Completions" className={classes.completions} hidden={!open}>
      {options.map((option, index) => (
        <div
          key={option.text}
          id={`${id}-${index}`}
          role="option"
          tabIndex={-1}
          aria-selected={index === active}
          onMouseDown={(event) => {
            // The focus stays in the box.
            event.preventDefault();
            accept(option.text);
          }}
        >
          <bdi>{option.text}</bdi> <span>{option.note}</span>
        </div>
      ))}
    </div>
  );

  return {
    list,
    offerAt,
    takeKey,
    inputProps: {
      role: 'combobox',
      'aria-expanded': open,
      'aria-controls': id,
      'aria-activedescendant': active >= 0 ? `${id}-${active}` : undefined,
    },
  };
}
