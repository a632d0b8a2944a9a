export interface FitParts {
  readonly host: HTMLElement;
  /** As large as the host's content box. It scrolls what cannot be made to fit. */
  readonly room: HTMLElement;
  /** Holds the content. */
  readonly stage: HTMLElement;
  /** Gives a host with no height one that suits the scaled content. */
  readonly strut: HTMLElement;
}

/** Lets the user reach, by keyboard too, what does not fit. */
export function setScrolling({ room }: FitParts, across: boolean, down: boolean): void {
  room.classList.toggle('across', across);
  room.classList.toggle('down', down);
  if (across || down) room.tabIndex = 0;
  else room.removeAttribute('tabindex');
}
