import { Component, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { FloorPlan } from './floor-plan';
import { NamePanels } from './name-panels';
import { OrderList } from './order-list';
import { CURRENCY } from './order-row';
import { OrderTable } from './order-table';
import { OrderTree } from './order-tree';

@Component({
  selector: '[id=root]',
  imports: [FloorPlan, NamePanels, OrderList, OrderTable, OrderTree],
  template: `
    <button id="toggle" (click)="isMounted.set(!isMounted())">Mount or unmount</button>
    <button id="currency" (click)="currency.set('NOK')">Kroner</button>
    @if (isMounted()) {
      <main><name-panels /><order-list /><order-tree /><floor-plan /><order-table /></main>
    }
  `,
})
export class App {
  readonly isMounted = signal(true);
  readonly currency = inject(CURRENCY);
}

bootstrapApplication(App, { providers: [{ provide: CURRENCY, useValue: signal('EUR') }] });
