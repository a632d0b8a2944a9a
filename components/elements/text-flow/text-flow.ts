import { type TemplateResult, html } from 'lit/html.js';
import { ContentController } from '../../observe/content-controller.js';
import { MullionElement } from '../../element/mullion-element.js';
import { LayoutController } from '../../layout/layout-controller.js';
import { AXES, clientScale, hasBox } from '../../dom/measure.js';
import { pageRule } from '../../dom/page-rule.js';
import { describeValue } from '../../util/report.js';
import { setting } from '../../element/setting.js';
import { type ValueType, keyword, length } from '../../element/value-types.js';
import { findText } from './find-text.js';
import { HangingIndents } from './hanging-indents.js';
import { LineFinder } from './line-finder.js';
import { type Line, linesOf } from './lines-of.js';
import { currentSection, watchScrolling } from './current-section.js';
import { HEADINGS, runsIn } from './runs.js';
import { styles } from './text-flow.styles.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

export type TextAlignment = 'start' | 'justify' | 'center' | 'end';

export interface TextFlowEvents {
  'lines-change': { count: number };
  'section-change': { section: HTMLElement | null };
}

const alignment = keyword<TextAlignment>('start', 'justify', 'center', 'end');
const firstWord = keyword('first-word');
const hangValue: ValueType<string> = {
  expected: 'first-word, or a CSS length that is not negative',
  parse: (value) => firstWord.parse(value) ?? length.parse(value),
};

const addHeadingRule = pageRule(`text-flow :is(${HEADINGS}){text-indent:0;text-align-last:auto}`);

/**
 * Shows paragraphs with a hanging indent and justification, and reports their lines and sections.
 *
 * @tag text-flow
 * @slot - Text, or paragraphs and headings at any depth.
 * @fires {CustomEvent<{ count: number }>} lines-change - The number of lines changed.
 * @fires {CustomEvent<{ section: HTMLElement | null }>} section-change - The reader came to another section.
 */
export class TextFlow extends MullionElement<TextFlowEvents> {
  /** @internal */
  static override styles = styles;

  /** `first-word` starts a paragraph's later lines under its second word. A CSS length indents them by that much. */
  @setting(hangValue) hang: string | number | null = null;

  /** How lines are aligned. */
  @setting(alignment) align: TextAlignment = 'start';

  /** How a paragraph's last line is aligned. If unset, it follows `align`, but is not justified. */
  @setting(alignment) lastLine: TextAlignment | null = null;

  readonly #layout = new LayoutController(this, () => this.#measure());
  readonly #hanging = new HangingIndents();
  #count = 0;
  #headings: HTMLElement[] = [];
  /** Whether no text comes before the first heading. */
  #opensWithHeading = false;
  #section: HTMLElement | null = null;
  #stopWatching: (() => void) | undefined;

  constructor() {
    super();
    new ContentController(this, this.#layout.invalidate);
  }

  /** The rendered headings, in order. */
  get sections(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(HEADINGS)].filter((heading) => heading.checkVisibility());
  }

  /** The heading of the section that is being read, or `null` before the first. */
  get section(): HTMLElement | null {
    return this.#section;
  }

  /** Returns the lines as they are wrapped now. */
  lines(): Line[] {
    this.#flushUpdates();
    return linesOf(this);
  }

  /** Scrolls a line to the top of the view. The first line has index 0. */
  scrollToLine(index: number): void {
    if (typeof index !== 'number')
      throw new TypeError(`scrollToLine: index must be a number, not ${describeValue(index)}.`);
    this.#flushUpdates();
    const finder = new LineFinder(this, runsIn(this));
    const line = finder.lines[index];
    if (!line)
      throw new RangeError(
        `scrollToLine: index ${index} is not one of the ${finder.lines.length} lines, counted from 0.`,
      );
    this.#scrollTo(finder.rectOf(line));
  }

  /** Scrolls the first match of this text to the top of the view. Returns its range, or `null` if there is no match. */
  scrollToText(text: string): Range | null {
    if (typeof text !== 'string')
      throw new TypeError(`scrollToText: text must be a string, not ${describeValue(text)}.`);
    this.#flushUpdates();
    const range = findText(this, text);
    if (range)
      this.#scrollTo([...range.getClientRects()].find(({ width }) => width > 0) ?? range.getBoundingClientRect());
    return range;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    addHeadingRule(this);
    this.#stopWatching = watchScrolling(this, () => this.#findSection());
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    this.#hanging.clear();
  }

  protected override render(): TemplateResult {
    return html`<div class="origin"><div class="marker"></div></div>
      <slot></slot>
      <div class="sample">Wil 10</div>`;
  }

  protected override updated(): void {
    const { style } = this.node('slot');
    style.textAlign = this.align === 'start' ? '' : this.align;
    style.textAlignLast = this.lastLine ?? '';
    style.textIndent = this.hang === null || this.hang === 'first-word' ? '' : `${this.hang} hanging`;
  }

  /** Applies pending changes, so that a method sees the settings that were made just before the call. */
  #flushUpdates(): void {
    if (this.isUpdatePending && this.isConnected) this.performUpdate();
    if (this.hang === 'first-word' || !this.#hanging.isEmpty) this.#layout.runNow();
  }

  *#measure(): LayoutSteps {
    // The sample changes size with the font.
    this.#layout.watch([this.node('slot'), this.node('.sample')]);
    if (!hasBox(this)) return;
    // The indents and the number of lines hold for this width.
    this.#layout.sizeOf(this.node('slot'), AXES.horizontal);
    const runs = runsIn(this);
    yield* this.#hanging.apply(this.hang === 'first-word' ? runs : []);
    const count = new LineFinder(this, runs).lines.length;
    this.#headings = this.sections;
    const firstText = runs.find(({ node }) => /\S/.test(node.nodeValue ?? ''));
    this.#opensWithHeading = !!this.#headings[0]?.contains(firstText?.node ?? null);
    this.#layout.report(() => {
      if (count !== this.#count) this.emit('lines-change', { count: (this.#count = count) });
      this.#findSection();
    });
  }

  #findSection(): void {
    const [first] = this.#headings;
    if (first && !hasBox(this)) return;
    const opening = this.#opensWithHeading ? first : undefined;
    const section = (first && (currentSection(this, this.#headings) ?? opening)) ?? null;
    if (section !== this.#section) this.emit('section-change', { section: (this.#section = section) });
  }

  /** Scrolls a marker element into view, so that the browser scrolls every ancestor and respects `scroll-padding`. */
  #scrollTo({ left, top, width, height }: DOMRect): void {
    const marker = this.node('.marker');
    const origin = this.node('.origin').getBoundingClientRect();
    const scale = clientScale(this, AXES.horizontal);
    const box = { left: left - origin.left, top: top - origin.top, width, height };
    for (const [name, value] of Object.entries(box)) marker.style.setProperty(name, `${value / scale}px`);
    marker.scrollIntoView({ block: 'start', inline: 'nearest' });
    marker.removeAttribute('style');
  }
}
