import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import 'mullion/rich-items.js';
import { ORDERS, makeOrders, renamed } from '../../common/orders';
import { OrderRow } from './order-row';
import { SlottedRows } from './slotted-rows';

@Component({
  selector: 'order-list',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  imports: [OrderRow, SlottedRows],
  template: `
    <button id="select" (click)="selected.set([3])">Select</button>
    <button id="prepend" (click)="prepend()">Add above</button>
    <button id="replace" (click)="replace()">Replace</button>
    <button id="drop" (click)="orders.set(orders().toSpliced(1, 1))">Remove the second</button>
    <output id="selected">{{ selected().join() }}</output>
    <rich-items
      slotted
      #list="slotted"
      [items]="orders()"
      item-key="id"
      selection="multiple"
      [selected]="selected()"
      (selection-change)="selected.set($event.detail.selected)"
    >
      @for (row of list.rows(); track row.key) {
        <order-row
          [attr.data-index]="row.index"
          [order]="row.item"
          [isEditable]="true"
          (rename)="rename(row.item.id, $event)"
        />
      }
    </rich-items>
  `,
})
export class OrderList {
  readonly orders = signal(ORDERS);
  readonly selected = signal<unknown[]>([]);
  readonly rename = (id: number, name: string) => this.orders.update((orders) => renamed(orders, id, name));
  readonly prepend = () => this.orders.update((orders) => [...makeOrders(50, -50), ...orders]);
  readonly replace = () => this.orders.set(makeOrders(20, 500_000));
}
