/**
 * React writes no `autofocus` attribute. It calls `focus()` once, on mounting, when the content of a closed popup cannot
 * take it. So the attribute is written when the popup opens. React offers no public way to read a descendant's props,
 * but since version 17 it keeps them on each element.
 */
export function writeAutofocus({ currentTarget, detail }: CustomEvent<{ open?: boolean }>): void {
  for (const element of detail?.open ? (currentTarget as Element).querySelectorAll('*') : []) {
    const [, props] = Object.entries(element).find(([key]) => key.startsWith('__reactProps$')) ?? [];
    if (props && 'autoFocus' in props) element.toggleAttribute('autofocus', !!props.autoFocus);
  }
}
