/** Prevents the remaining events of the current press from moving the focus or clicking any element. */
export function suppressClick(view: Window): void {
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  const swallow = (event: Event): void => {
    if (!event.isTrusted) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click', 'dblclick']) view.addEventListener(type, swallow, options);
  view.addEventListener('pointerup', () => setTimeout(() => done.abort()), options);
  // A release can get lost. Clicks by keyboard must then work again.
  view.addEventListener(
    'pointermove',
    ({ buttons, pointerType }) => buttons || pointerType === 'touch' || done.abort(),
    options,
  );
  for (const type of ['pointercancel', 'pointerdown']) view.addEventListener(type, () => done.abort(), options);
}
