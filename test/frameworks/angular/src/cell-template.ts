import { Directive, ElementRef, type EmbeddedViewRef, type TemplateRef } from '@angular/core';
import { ViewContainerRef, inject, input } from '@angular/core';
import type { TableColumn } from 'mullion';

type Cell = { $implicit: unknown; index: number };

@Directive({ selector: 'table-column[cell]' })
export class CellTemplate {
  readonly cell = input.required<TemplateRef<Cell>>();
  private readonly container = inject(ViewContainerRef);
  private readonly shown = new WeakMap<HTMLElement, EmbeddedViewRef<Cell>>();

  constructor() {
    inject<ElementRef<TableColumn>>(ElementRef).nativeElement.render = (item, index, box) => {
      const cell = { $implicit: item, index };
      const view = this.shown.get(box) ?? this.create(box, cell);
      Object.assign(view.context, cell);
      view.detectChanges();
      return box.firstChild;
    };
  }

  private create(box: HTMLElement, cell: Cell) {
    const view = this.container.createEmbeddedView(this.cell(), cell);
    box.replaceChildren(document.createElement('div'));
    box.firstElementChild!.append(...view.rootNodes);
    box.addEventListener('content-discard', () => view.destroy());
    this.shown.set(box, view);
    return view;
  }
}
