const CONTROLS = 'button, a[href], [role="button"], [role="menuitem"], [role="option"], [role="slider"]';
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 16;

const isOnControl = ({ target }: Event): boolean => target instanceof Element && target.closest(CONTROLS) !== null;

/** `data-repeats` marks a control that is meant to be clicked again and again, such as "Next". */
const repeatable = ({ target }: Event): Element | null =>
  target instanceof Element ? target.closest('[data-repeats]') : null;

function drop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Makes a double click, a double tap and a held Enter act once, on every control in the page. A control cannot see to
 * this itself: by the second click it may be gone, and another row's button or a dialog may be in its place.
 */
export function ignoreRepeatedPresses(): void {
  let last: { click: MouseEvent; onControl: boolean } | undefined;
  let byTouch = false;

  function repeats(event: MouseEvent): boolean {
    // A `detail` of 0 is a click by key or by script. Double clicks on text and in fields are left to select words.
    if (!last || event.detail === 0 || !(last.onControl || isOnControl(event))) return false;
    if (repeatable(event)?.contains(last.click.target as Node)) return false;
    if (event.detail > 1) return true;
    // Not every browser counts taps in `detail`.
    const { timeStamp, clientX, clientY } = last.click;
    const distance = Math.hypot(event.clientX - clientX, event.clientY - clientY);
    return byTouch && event.timeStamp - timeStamp < DOUBLE_TAP_MS && distance < DOUBLE_TAP_PX;
  }

  function onClick(click: MouseEvent): void {
    if (repeats(click)) drop(click);
    else if (click.detail > 0) last = { click, onControl: isOnControl(click) };
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.repeat && event.key === 'Enter' && !(event.target instanceof HTMLTextAreaElement) && !repeatable(event))
      drop(event);
  }

  const first = { capture: true };
  addEventListener('pointerdown', ({ pointerType }) => (byTouch = pointerType === 'touch'), first);
  // The press alone would take the focus from a dialog that has just opened.
  addEventListener('mousedown', (event) => event.button === 0 && repeats(event) && drop(event), first);
  addEventListener('click', onClick, first);
  addEventListener('keydown', onKeyDown, first);
}
