import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import 'mullion/rich-tree.js';
import { FOLDERS } from '../../common/orders';
import { OrderRow } from './order-row';
import { SlottedRows } from './slotted-rows';

@Component({
  selector: 'order-tree',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  imports: [OrderRow, SlottedRows],
  template: `
    <output id="expanded">{{ expanded().join() }}</output>
    <rich-tree slotted #tree="slotted" [items]="folders" item-key="id" [expanded]="expanded()" (expand-change)="expanded.set($event.detail.expanded)">
      @for (row of tree.rows(); track row.key) {
        <order-row [attr.data-index]="row.index" [order]="row.item" />
      }
    </rich-tree>
  `,
})
export class OrderTree {
  readonly folders = FOLDERS;
  readonly expanded = signal<unknown[]>([-2, -1]);
}
