import { ancestorsOf, encloses } from '../dom/tree.js';

/** A browser that ignores `source` would close the page's popover as soon as the branch opens. */
function supportsSource(): boolean {
  let isRead = false;
  try {
    document.createElement('div').showPopover({
      get source() {
        return void (isRead = true);
      },
    });
  } catch {
    // The element is no popover, but the options are read first.
  }
  return isRead;
}

/**
 * The browser closes a native popover on a press outside it, and a surface whose anchor is in that popover may be
 * declared outside. So during a press, the `branch` around the surface is an invisible popover nested in that one.
 */
export function keepPopoverOpenOnPress(branch: HTMLElement, anchor: () => Element | null | undefined): void {
  const onPress = (): void => {
    const element = anchor();
    const source = element && ancestorsOf(element).find((each) => each.matches(':popover-open:not([popover=manual])'));
    if (!source || encloses(source, branch) || !supportsSource()) return;
    branch.popover = (source as HTMLElement).popover;
    branch.showPopover({ source: source as HTMLElement });
  };
  branch.addEventListener('pointerdown', onPress, true);
  for (const type of ['click', 'pointercancel']) branch.addEventListener(type, () => (branch.popover = null), true);
}
