import { announce } from '../../a11y/announce.js';
import type { Point } from '../../dom/local-space.js';
import type { MessagesController } from '../../i18n/messages-controller.js';
import type { Shape } from './model/shape.js';
import { frameOf } from './model/transform.js';
import type { shapeMessages } from './messages.js';

type Values = Record<string, string | number>;
export type Sentence = keyof typeof shapeMessages | readonly [keyof typeof shapeMessages, Values];

const roundForSpeech = (value: number): number =>
  Math.abs(value) < 10 ? Number(value.toPrecision(3)) : Math.round(value * 10) / 10;

export const atPoint = ({ x, y }: Point): Sentence => ['atPoint', { x: roundForSpeech(x), y: roundForSpeech(y) }];

/** Announces each edit to screen readers. */
export class Announcer {
  readonly #host: Element;
  readonly #messages: MessagesController<typeof shapeMessages>;

  constructor(host: Element, messages: MessagesController<typeof shapeMessages>) {
    this.#host = host;
    this.#messages = messages;
  }

  nameOf(shapes: readonly Shape[]): string {
    const [only] = shapes;
    return only && shapes.length === 1
      ? only.label || only.text || this.#messages.get(only.type)
      : this.#messages.get('shapeCount', { count: shapes.length });
  }

  say(...sentences: Sentence[]): void {
    if (this.#host.shadowRoot)
      announce(
        this.#host,
        ...sentences.map((each) => (typeof each === 'string' ? this.#messages.get(each) : this.#messages.get(...each))),
      );
  }

  /** Announces a message that contains the name of the shapes. */
  sayAbout(message: keyof typeof shapeMessages, shapes: readonly Shape[], ...more: Sentence[]): void {
    this.say([message, { name: this.nameOf(shapes) }], ...more);
  }

  saySelected(shapes: readonly Shape[]): void {
    if (shapes.length > 0) this.sayAbout('selected', shapes);
    else this.say('noneSelected');
  }

  describeGeometry(shapes: readonly Shape[]): Record<'move' | 'scale' | 'rotate', Sentence> {
    const frame = frameOf(shapes);
    return {
      move: atPoint(frame),
      scale: ['atSize', { width: roundForSpeech(frame.width), height: roundForSpeech(frame.height) }],
      rotate: ['atAngle', { angle: roundForSpeech(shapes[0]!.rotation ?? 0) }],
    };
  }
}
