import type { ReactiveController, ReactiveElement } from 'lit';
import { sameItems } from '../foundation/same-items.js';
import { childTemplates } from '../foundation/templates.js';
import { RowTemplate } from './templates/row-template.js';

const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };

/** Keeps the host's `<template>` children compiled, as they are added, removed or edited. */
export class TemplateController implements ReactiveController {
  templates: RowTemplate[] = [];
  readonly #host: ReactiveElement;
  readonly #onChildren: (haveTemplatesChanged: boolean) => void;
  readonly #observer: MutationObserver;
  #elements: HTMLTemplateElement[] = [];

  /** `onChildren` hears of every change to the host's children, and whether the templates changed with it. */
  constructor(host: ReactiveElement, onChildren: (haveTemplatesChanged: boolean) => void) {
    this.#host = host;
    this.#onChildren = onChildren;
    this.#observer = new MutationObserver((records) =>
      onChildren(this.#read(records.some(({ target }) => target !== host))),
    );
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#read(false)) this.#onChildren(true);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #read(isEdited: boolean): boolean {
    const elements = childTemplates(this.#host);
    const hasChanged = isEdited || !sameItems(elements, this.#elements);
    this.#elements = elements;
    if (hasChanged) this.templates = elements.map((element) => new RowTemplate(this.#host, element));
    this.#observer.disconnect();
    this.#observer.observe(this.#host, { childList: true });
    // The parser may still be filling a template when it is first seen.
    for (const node of elements.flatMap((element) => [element, element.content]))
      this.#observer.observe(node, EVERY_CHANGE);
    return hasChanged;
  }
}
