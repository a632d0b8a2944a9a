import type { ReactiveController, ReactiveElement } from 'lit';
import { describeValue } from './report.js';
import { RootObserver } from './root-observer.js';
import { ancestorsOf, rootOf } from './tree.js';

const ENGLISH = {
  more: 'More',
  items: 'Items',
  loading: 'Loading…',
  loadFailed: 'The items could not be loaded.',
  retry: 'Try again',
  records: 'Records',
  first: 'First',
  previous: 'Previous',
  next: 'Next',
  last: 'Last',
  add: 'Add',
  delete: 'Delete',
  position: 'Position',
  ofCount: 'of {count}',
  noPosition: 'Type a number from 1 to {count}.',
  notAPosition: '“{text}” is not a whole number. Type one from 1 to {count}.',
  surface: 'Scrolling area',
  invalid: 'This is not valid.',
  liftKeys: 'Press Space to lift it.',
  lifted: '{name} lifted.',
  moveKeys: 'Arrows move it.',
  resizeKeys: 'Shift and arrows resize it.',
  dropKeys: 'Space drops it. Escape cancels.',
  atPosition: 'Position {position} of {count}.',
  atPoint: '{x} from the left, {y} from the top.',
  atSize: 'Width {width}, height {height}.',
  dropped: '{name} dropped.',
  cancelled: 'Cancelled. {name} is as it was.',
  window: 'Window',
  windowMenu: 'Menu of {name}',
  windowChanged: '{name}: {change}.',
  float: 'Float',
  dockLeft: 'Dock left',
  dockRight: 'Dock right',
  dockTop: 'Dock at the top',
  dockBottom: 'Dock at the bottom',
  dockFill: 'Dock in the middle',
  move: 'Move',
  resize: 'Resize',
  close: 'Close',
  windowKeys: 'Arrows move it. Shift and arrows resize it.',
  followKeys: 'Use the arrows and then Enter, or point and click. Escape cancels.',
  splitter: 'Size of {name}',
  drawing: 'Drawing',
  pictureFailed: 'The picture could not be loaded.',
  rect: 'Rectangle',
  ellipse: 'Ellipse',
  polygon: 'Polygon',
  polyline: 'Line',
  text: 'Text',
  image: 'Image',
  group: 'Group',
  select: 'Select',
  pan: 'Pan',
  shapeCount: '{count} shapes',
  selected: '{name} selected.',
  noneSelected: 'Nothing selected.',
  added: '{name} added.',
  removed: '{name} removed.',
  copied: '{name} copied.',
  grouped: '{name} grouped.',
  ungrouped: '{name} ungrouped.',
  inFront: '{name} in front.',
  atBack: '{name} at the back.',
  undone: 'Undone.',
  redone: 'Redone.',
  unchanged: 'No change.',
  atAngle: '{angle} degrees.',
  atVertex: 'Point {position} of {count}.',
  atZoom: 'Zoom {percent}%.',
  viewKeys: 'Page Down and Page Up go through the shapes. Arrows pan. Plus and minus zoom.',
  editKeys:
    'Arrows move the selection, and with Shift resize it. Comma and period rotate. F2 edits points. R, E, P and L draw.',
  drawKeys: 'Arrows move the pen. Space sets a point. Enter finishes. V goes back to selecting.',
  pointKeys: 'Page Down and Page Up go through the points. Arrows move one. I adds one. Escape ends.',
  plot: 'Plot',
  series: 'Series',
  showAll: 'Show all',
  atSample: '{name}: {y} at {x}.',
  pastGap: 'Gap.',
  noSamples: 'No values in view.',
  inRange: 'From {from} to {to}.',
  plotKeys: 'Left and Right go through the values. Up and Down change the series.',
  zoomKeys: 'Plus and minus zoom. Shift and arrows pan. Zero shows all.',
};

/** Every word that an element shows or announces. */
export type Messages = typeof ENGLISH;

interface Registry {
  readonly tables: Map<string, Partial<Messages>>;
  readonly listeners: Set<() => void>;
}

// On the global object, so that two copies of Mullion in one page share it.
const registry = ((globalThis as Record<symbol, Registry | undefined>)[Symbol.for('mullion.messages')] ??= {
  tables: new Map(),
  listeners: new Set(),
});

const languageChanges = new RootObserver({ attributeFilter: ['lang'] });

/** Reads `en_US` and `en-US@posix` as `en-us`. */
function languageTag(lang: string): string {
  return lang
    .trim()
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/[.@].*/, '');
}

/** `de-at`, then `de`. */
function widerTags(tag: string): string[] {
  return tag.split('-').map((_, at, parts) => parts.slice(0, parts.length - at).join('-'));
}

const numberFormats = new Map<string, Intl.NumberFormat>();

function numberFormatFor(tag: string): Intl.NumberFormat {
  for (const each of numberFormats.has(tag) ? [] : [...widerTags(tag), 'en']) {
    try {
      numberFormats.set(tag, new Intl.NumberFormat(each));
      break;
    } catch {
      // `Intl` rejects the tag, so a wider one is tried.
    }
  }
  return numberFormats.get(tag)!;
}

/** Sets the words for a language. Any left out come from the wider language (`de` for `de-AT`), then from English. */
export function setMessages(lang: string, messages: Partial<Messages>): void {
  if (typeof lang !== 'string' || !languageTag(lang)) {
    throw new TypeError(`setMessages: lang must be a language tag, not ${describeValue(lang)}.`);
  }
  if (!messages || typeof messages !== 'object' || Object.values(messages).some((word) => typeof word !== 'string')) {
    throw new TypeError(`setMessages: messages must be an object of strings, not ${describeValue(messages)}.`);
  }
  const tag = languageTag(lang);
  registry.tables.set(tag, { ...registry.tables.get(tag), ...messages });
  for (const listener of registry.listeners) listener();
}

/** Gives an element its words by the nearest `lang`, and updates it when either changes. */
export class MessagesController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #refresh = (): void => this.#host.requestUpdate();
  #stops: (() => void)[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** For the nearest `lang`, else the browser's language. */
  get numbers(): Intl.NumberFormat {
    return numberFormatFor(this.#language || languageTag(navigator.language));
  }

  /** `values` fill the `{names}` in it. */
  get(name: keyof Messages, values: Record<string, string | number> = {}): string {
    const word = [...widerTags(this.#language), 'en']
      .map((tag) => registry.tables.get(tag)?.[name])
      .find((each) => each !== undefined);
    return (word ?? ENGLISH[name]).replace(/\{(\w+)\}/g, (whole: string, key: string) => {
      const value = Object.hasOwn(values, key) ? values[key]! : whole;
      return typeof value === 'number' ? this.numbers.format(value) : value;
    });
  }

  get #language(): string {
    const nearest = [this.#host, ...ancestorsOf(this.#host)].find((element) => element.hasAttribute('lang'));
    return languageTag(nearest?.getAttribute('lang') ?? '');
  }

  hostConnected(): void {
    registry.listeners.add(this.#refresh);
    const roots = new Set([this.#host, ...ancestorsOf(this.#host)].map(rootOf));
    this.#stops = [...roots].map((root) => languageChanges.listen(root, this.#refresh));
    this.#refresh();
  }

  hostDisconnected(): void {
    registry.listeners.delete(this.#refresh);
    for (const stop of this.#stops) stop();
  }
}
