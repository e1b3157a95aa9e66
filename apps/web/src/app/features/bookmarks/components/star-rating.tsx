import { useDebouncedCallback } from '@mantine/hooks';
import { X } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useRef, useState } from 'react';
import classes from './star-rating.module.css';

const TOP = 10;
const KEYS_REST_MS = 500;
const STAR = 'M12 3.4l2.7 5.5 6 .9-4.4 4.2 1.1 6-5.4-2.8L6.6 20l1.1-6-4.4-4.2 6-.9z';

const Stars = ({ className, width }: { className: string | undefined; width: number }): ReactNode => (
  <svg className={className} viewBox="0 0 120 24" style={{ clipPath: `inset(0 ${100 - width}% 0 0)` }} aria-hidden>
    {[0, 24, 48, 72, 96].map((x) => (
      <path key={x} d={STAR} transform={`translate(${x})`} />
    ))}
  </svg>
);

function ratingAt({ clientX, currentTarget }: MouseEvent): number {
  const { left, width } = currentTarget.getBoundingClientRect();
  return Math.min(Math.max(Math.ceil(((clientX - left) / width) * TOP), 1), TOP);
}

function ratingAfter(key: string, rating: number | null): number | null | undefined {
  const up = Math.min((rating ?? 0) + 1, TOP);
  const down = rating ? rating - 1 : null;
  const byKey: Record<string, number | null> = {
    ArrowRight: up,
    ArrowUp: up,
    ArrowLeft: down,
    ArrowDown: down,
    Home: 0,
    End: TOP,
    Backspace: null,
    Delete: null,
  };
  return byKey[key];
}

interface StarRatingProps {
  /** From 0 to 10; each point is half a star. */
  value: number | null;
  onChange: (rating: number | null) => void;
  /** A run of key presses makes one change, for where each change is saved. */
  gathersKeys?: boolean;
}

/** One slider rather than ten radio buttons: one tab stop a row, and a target large enough for a finger. */
export function StarRating({ value: stored, onChange, gathersKeys }: StarRatingProps): ReactNode {
  const [keyed, setKeyed] = useState<number | null>();
  const value = keyed === undefined ? stored : keyed;
  const [preview, setPreview] = useState<number>();
  const slider = useRef<HTMLDivElement>(null);

  function commit(rating: number | null): void {
    setKeyed(undefined);
    if (rating !== stored) onChange(rating);
  }
  const commitSoon = useDebouncedCallback(commit, { delay: KEYS_REST_MS, flushOnUnmount: true });

  function choose(rating: number | null): void {
    setPreview(undefined);
    commitSoon.cancel();
    commit(rating);
  }

  function press(event: KeyboardEvent): void {
    const rating = ratingAfter(event.key, value);
    if (rating === undefined || event.altKey || event.metaKey || event.ctrlKey) return commitSoon.flush();
    event.preventDefault();
    event.stopPropagation();
    if (!gathersKeys) return choose(rating);
    setPreview(undefined);
    setKeyed(rating);
    commitSoon(rating);
  }

  function clear(): void {
    choose(null);
    slider.current?.focus();
  }

  return (
    <div className={classes.rating} data-rated={value !== null || undefined}>
      <div
        ref={slider}
        role="slider"
        tabIndex={0}
        className={classes.stars}
        aria-label="Rating"
        aria-valuemin={0}
        aria-valuemax={TOP}
        aria-valuenow={value ?? 0}
        aria-valuetext={value === null ? 'Not rated' : `${value / 2} of 5 stars`}
        onKeyDown={press}
        onBlur={() => commitSoon.flush()}
        onClick={(event) => choose(ratingAt(event) === value ? null : ratingAt(event))}
        onPointerMove={(event) => event.pointerType === 'mouse' && setPreview(ratingAt(event))}
        onPointerLeave={() => setPreview(undefined)}
      >
        <Stars className={classes.empty} width={100} />
        <Stars className={classes.full} width={((preview ?? value ?? 0) / TOP) * 100} />
      </div>
      {value !== null && (
        <button type="button" className={classes.clear} aria-label="Clear rating" title="Clear rating" onClick={clear}>
          <X size={14} />
        </button>
      )}
    </div>
  );
}
