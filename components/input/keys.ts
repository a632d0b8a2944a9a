/** Whether a key press is already handled, by an input method or by a listener nearer to the focus. */
export function isKeyHandled(event: KeyboardEvent): boolean {
  // Safari ends the composition before its last key arrives, and marks that key with code 229.
  return event.defaultPrevented || event.isComposing || event.keyCode === 229;
}

export function hasCommandKey(event: KeyboardEvent | MouseEvent): boolean {
  return event.ctrlKey || event.metaKey;
}

/** Whether an element needs the arrow keys, Home and End for itself, as fields, selects and sliders do. */
export function usesArrowKeys(element: Element): boolean {
  return (
    (element as Partial<HTMLElement>).isContentEditable ||
    element.matches(
      'textarea, select, audio, video, iframe, [role=textbox], [role=searchbox], [role=combobox], [role=slider], ' +
        '[role=spinbutton], input:not([type=button], [type=checkbox], [type=radio], [type=submit], [type=reset], ' +
        '[type=image], [type=color], [type=file])',
    )
  );
}

/** The direction of each arrow key on the screen. */
export const ARROWS: Readonly<Record<string, { x: number; y: number } | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The distance in pixels by which one press of an arrow key moves or resizes something. */
export const KEY_STEP = 16;
