import { Component, InjectionToken, type WritableSignal, inject, input, output, signal } from '@angular/core';
import type { Order } from '../../common/orders';

export const CURRENCY = new InjectionToken<WritableSignal<string>>('currency');

@Component({
  selector: 'order-row',
  template: `
    <b>{{ order().name }}</b>
    <button (click)="count.set(count() + 1)">{{ count() }} {{ currency() }}</button>
    @if (isEditable()) {
      <input #field aria-label="Name" [value]="order().name" (input)="rename.emit(field.value)" />
    }
  `,
})
export class OrderRow {
  readonly order = input.required<Order>();
  readonly isEditable = input(false);
  readonly rename = output<string>();
  readonly currency = inject(CURRENCY);
  readonly count = signal(0);
}
