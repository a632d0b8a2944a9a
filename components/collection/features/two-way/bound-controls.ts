// Finds out what each element with `data-bind` is, and binds it.
import { describeValue } from '../../../util/report.js';
import type { DataContext } from '../data-context.js';
import { checkSettings } from '../setting-checks.js';
import { warnOnce } from '../warn-once.js';
import { type Binder, BoundControl } from './bound-control.js';
import { kindOf } from './control-kinds.js';

const binders = new WeakMap<DataContext, Binder>();
const controls = new WeakMap<Element, BoundControl>();
/** The tags that each element waits for. */
const awaitedTags = new WeakMap<DataContext, Set<string>>();
/** The suffix for the names of the radio buttons in each copy of a template. */
const radioSuffixes = new WeakMap<Node, string>();

function binderOf(context: DataContext): Binder {
  const binder = binders.get(context) ?? {
    context,
    samples: new Map(),
    restore({ element }) {
      for (const control of element.querySelectorAll('[data-bind]')) controls.get(control)?.restore();
    },
  };
  binders.set(context, binder);
  return binder;
}

/** A property that is set before an element's tag is defined would hide its accessor, so the binding waits. */
function awaitTag(context: DataContext, tag: string): void {
  const tags = awaitedTags.get(context) ?? new Set();
  if (tags.has(tag)) return;
  awaitedTags.set(context, tags.add(tag));
  // The tag may never be defined, and that must not keep the list alive.
  rebindOn(context.host.ownerDocument.defaultView?.customElements.whenDefined(tag), new WeakRef(context));
}

function rebindOn(defined: Promise<unknown> | undefined, context: WeakRef<DataContext>): void {
  void defined?.then(() => context.deref()?.collection().owner.itemEdited());
}

/**
 * Radio buttons with one name are one group in the whole page, so each row's buttons need a name of their own. The
 * template's `original` has lost its name if that is bound, and then the page has seen to it.
 */
function nameRadio(radio: HTMLInputElement, original: Element, path: string): void {
  if (radio.name && !original.hasAttribute('name')) return;
  const copy = radio.getRootNode();
  const suffix = radioSuffixes.get(copy) ?? Math.random().toString(36).slice(2);
  radioSuffixes.set(copy, suffix);
  radio.name = `${radio.name || path}-${suffix}`;
}

/** Shows an item's value in a control. From then on, the control writes its edits back. */
export function showValue(
  context: DataContext,
  original: Element,
  node: Node,
  item: unknown,
  _index: number,
  isFresh: boolean,
): void {
  const { host } = context;
  const control = node as HTMLInputElement;
  const { localName, ownerDocument } = control;
  const path = control.getAttribute('data-bind')?.trim() ?? '';
  const refuse = (cause: string): void => warnOnce(host, `ignores data-bind=${describeValue(path)}: ${cause}.`);
  if (!ownerDocument.defaultView && host.ownerDocument.defaultView) return refuse('it is in an inner <template>');
  if (localName.includes('-') && !ownerDocument.defaultView?.customElements.get(localName))
    return awaitTag(context, localName);
  const kind = kindOf(control);
  if (!kind) return refuse(`this <${localName}> has no value that the user can edit`);
  let bound = controls.get(control);
  if (!bound) {
    controls.set(control, (bound = new BoundControl(binderOf(context), control)));
    if (control.matches('input[type=radio]')) nameRadio(control, original, path);
  }
  if (bound.show(kind, path, item, isFresh) === undefined) checkSettings(context, path);
}
