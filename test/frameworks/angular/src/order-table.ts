import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import 'mullion/rich-table.js';
import { makeOrders } from '../../common/orders';
import { CellTemplate } from './cell-template';
import { OrderRow } from './order-row';

@Component({
  selector: 'order-table',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  imports: [CellTemplate, OrderRow],
  template: `
    <rich-table [items]="orders" item-key="id" editable>
      <table-column path="id" readonly [cell]="orderCell" />
      <table-column path="name" />
    </rich-table>
    <ng-template #orderCell let-order><order-row [order]="order" /></ng-template>
  `,
})
export class OrderTable {
  readonly orders = makeOrders(500);
}
