// Says which keys the controls of a toolbar need for themselves, as the ARIA Authoring Practices describe them.
import type { Flow } from '../../a11y/roving-focus.js';
import { ancestorsOf } from '../../dom/tree.js';
import { usesArrowKeys } from '../../input/keys.js';

const RADIO = '[role=radio], input[type=radio]';
/** Unless they take text, these use one pair of arrows, with Home and End. */
const ONE_AXIS = ':is([role=spinbutton], [role=combobox], [role=listbox]):not(input, textarea, select, :read-write)';

export const usesHomeAndEnd = (control: Element): boolean => usesArrowKeys(control) || control.matches(ONE_AXIS);

/** Whether a control needs the two arrows that move along a toolbar with this flow. */
export function usesArrowsOf(flow: Flow, control: Element): boolean {
  if (!control.matches(ONE_AXIS)) return usesArrowKeys(control);
  return control.matches('[role=listbox][aria-orientation=horizontal]') !== (flow === 'vertical');
}

/** Returns the radio buttons of the control's group, or none if it is no radio button. */
export function radioGroupOf(control: HTMLElement, controls: readonly HTMLElement[]): HTMLElement[] {
  if (!control.matches(RADIO)) return [];
  const groupOf = (radio: Element): unknown =>
    ancestorsOf(radio).find((each) => each.matches('[role=radiogroup]')) ?? radio.getAttribute('name');
  const group = groupOf(control);
  return controls.filter((other) => group && other.matches(RADIO) && groupOf(other) === group);
}
