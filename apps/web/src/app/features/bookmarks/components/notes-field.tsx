import { Button, Input, Textarea } from '@mantine/core';
import { Eye, Pencil } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { ErrorBoundary } from '../../../ui/error-boundary.tsx';
import type { FieldProps } from '../../../ui/field.ts';
import classes from './notes.module.css';

const Markdown = lazy(async () => ({ default: (await import('./markdown.tsx')).Markdown }));

/** Notes open ready to read, or ready to write when there are none. */
export function NotesField({ value, error, onChange }: FieldProps<string>): ReactNode {
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const [writing, setWriting] = useState(false);
  const blank = value.trim() === '';
  const reading = !writing && !blank && !error;
  const plain = <p>{value}</p>;

  function write(): void {
    flushSync(() => setWriting(true));
    input.current?.focus();
    input.current?.setSelectionRange(value.length, value.length);
  }

  return (
    <div className={classes.field}>
      {!blank && !error && (
        <Button
          variant="subtle"
          size="compact-xs"
          h={24}
          className={classes.toggle}
          leftSection={reading ? <Pencil size={14} /> : <Eye size={14} />}
          onClick={reading ? write : () => setWriting(false)}
        >
          {reading ? 'Edit notes' : 'Preview'}
        </Button>
      )}
      {reading ? (
        <Input.Wrapper id={id} label="Notes" labelElement="div" size="md">
          <section className={classes.notes} aria-labelledby={`${id}-label`} dir="auto">
            <ErrorBoundary fallback={plain}>
              <Suspense fallback={plain}>
                <Markdown text={value} />
              </Suspense>
            </ErrorBoundary>
          </section>
        </Input.Wrapper>
      ) : (
        <Textarea
          ref={input}
          label="Notes"
          placeholder="Markdown works here"
          dir="auto"
          autosize
          minRows={2}
          maxRows={12}
          value={value}
          error={error}
          onFocus={() => setWriting(true)}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </div>
  );
}
