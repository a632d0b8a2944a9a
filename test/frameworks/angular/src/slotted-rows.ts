import { ChangeDetectorRef, Directive, ElementRef, inject, input, signal } from '@angular/core';
import type { RenderedItem, RichItems } from 'mullion';

@Directive({
  selector: 'rich-items[slotted], rich-tree[slotted]',
  exportAs: 'slotted',
  host: { '(range-change)': 'update()' },
})
export class SlottedRows<Item> {
  readonly items = input.required<Item[]>();
  readonly rows = signal<RenderedItem<Item>[]>([]);
  private readonly list = inject<ElementRef<RichItems<Item>>>(ElementRef).nativeElement;
  private readonly view = inject(ChangeDetectorRef);

  ngOnChanges() {
    this.list.items = this.items();
  }

  update() {
    this.rows.set(this.list.renderedItems);
    // Now, or a frame could be painted without the rows.
    this.view.detectChanges();
  }
}
