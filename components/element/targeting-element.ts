import type { PropertyValues } from 'lit';
import { MullionElement } from './mullion-element.js';
import { warn } from '../util/report.js';
import { setting } from './setting.js';
import { treeChanges } from '../observe/shared-source.js';
import { resolveReference, rootOf } from '../dom/tree.js';
import { text } from './value-types.js';

const idChanges = treeChanges({ childList: true, attributeFilter: ['id'] });

/** An element that acts on another, named by id. It updates when an id that it uses appears, goes or is replaced. */
export class TargetingElement<Details> extends MullionElement<Details> {
  /** The id of the target, in this element's own tree. */
  @setting(text) for: string | null = null;

  readonly #resolved = new Map<string, Element | null>();
  #warnedOf = '';
  #stopWatchingIds: (() => void) | undefined;

  /** The same as `for`. */
  get htmlFor(): string | null {
    return this.for;
  }

  set htmlFor(id: string | null) {
    this.for = id;
  }

  protected get targetIds(): string[] {
    return this.for?.match(/\S+/g) ?? [];
  }

  /** The first id in `for`. */
  protected get targetId(): string | null {
    return this.targetIds[0] ?? null;
  }

  /** Call it in each update for every id in use. */
  protected resolve(reference: string | Element | null): Element | null {
    const element = resolveReference(this, reference);
    if (typeof reference === 'string' && this.isConnected) {
      if (!element && reference.startsWith('#') && reference !== this.#warnedOf)
        warn(this, `finds no element with the id "${(this.#warnedOf = reference)}": leave out the #.`);
      this.#resolved.set(reference, element);
      this.#stopWatchingIds ??= idChanges.listen(rootOf(this), () => {
        if ([...this.#resolved].some(([id, known]) => resolveReference(this, id) !== known)) this.requestUpdate();
      });
    }
    return element;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#resolved.clear();
  }

  /** @internal */
  override connectedCallback(): void {
    // Set before the tag was defined, it hides the accessor. Lit mends that only for the settings.
    if (Object.hasOwn(this, 'htmlFor')) {
      this.for = this.htmlFor;
      Reflect.deleteProperty(this, 'htmlFor');
    }
    this.requestUpdate();
    super.connectedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatchingIds?.();
    this.#stopWatchingIds = undefined;
    this.requestUpdate();
  }
}
