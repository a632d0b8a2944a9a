/** Whether a key press is already spoken for: by an input method, or by something nearer to the focus. */
export function isTaken(event: KeyboardEvent): boolean {
  // Safari ends the composition before its last key arrives, and marks that key with code 229.
  return event.defaultPrevented || event.isComposing || event.keyCode === 229;
}

export function hasCommandKey(event: KeyboardEvent | MouseEvent): boolean {
  return event.ctrlKey || event.metaKey;
}

/** Fields, selects and sliders, which need the arrows, Home and End for themselves. */
export function keepsItsKeys(element: Element): boolean {
  return (
    (element as Partial<HTMLElement>).isContentEditable ||
    element.matches(
      'textarea, select, audio, video, iframe, [role=textbox], [role=searchbox], [role=combobox], [role=slider], ' +
        '[role=spinbutton], input:not([type=button], [type=checkbox], [type=radio], [type=submit], [type=reset], ' +
        '[type=image], [type=color], [type=file])',
    )
  );
}

/** The way that each arrow key points on the screen. */
export const ARROWS: Readonly<Record<string, { x: number; y: number } | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Pixels that one press of an arrow key moves or resizes something by. */
export const KEY_STEP = 16;
