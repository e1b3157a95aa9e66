import { Button, Input, VisuallyHidden } from '@mantine/core';
import { Check, Copy } from 'lucide-react';
import { type ReactNode, useId, useRef, useState } from 'react';
import classes from './copy-field.module.css';

async function copy(element: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(element.textContent);
    return true;
  } catch {
    // Plain http has no Clipboard API. If this fails too, the text is left selected for the user to copy.
    getSelection()?.selectAllChildren(element);
    return document.execCommand('copy');
  }
}

interface CopyFieldProps {
  label: string;
  value: string;
  /** Takes a dialog's focus from its Close button, where one Enter too many would lose a secret. */
  focused?: boolean;
}

/** Text that is meant to be pasted elsewhere, shown whole. */
export function CopyField({ label, value, focused }: CopyFieldProps): ReactNode {
  const id = useId();
  const text = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState<boolean>();
  const copyText = async (): Promise<void> => setCopied(text.current !== null && (await copy(text.current)));

  return (
    <div role="group" aria-labelledby={id}>
      <Input.Label id={id} labelElement="div" className="mantine-InputWrapper-label">
        {label}
      </Input.Label>
      <div className={classes.box}>
        <code ref={text}>{value}</code>
        <Button
          variant="default"
          size="xs"
          leftSection={copied ? <Check size={14} /> : <Copy size={14} />}
          aria-describedby={id}
          data-autofocus={focused || undefined}
          onClick={() => void copyText()}
          onBlur={() => setCopied(undefined)}
        >
          {copied ? 'Copied' : 'Copy'}
        </Button>
      </div>
      <div role="status" className={classes.status}>
        {copied && <VisuallyHidden>Copied</VisuallyHidden>}
        {copied === false && 'The browser would not copy it. It is selected, so you can copy it yourself.'}
      </div>
    </div>
  );
}
