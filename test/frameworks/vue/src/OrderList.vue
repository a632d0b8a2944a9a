<script setup lang="ts">
import { RichItems } from 'mullion/vue';
import { ref, shallowRef } from 'vue';
import { ORDERS, makeOrders, renamed } from '../../common/orders';
import OrderRow from './OrderRow.vue';

const orders = shallowRef(ORDERS);
const selected = ref<unknown[]>([]);
const rename = (id: number, name: string) => (orders.value = renamed(orders.value, id, name));
</script>

<template>
  <button id="select" @click="selected.splice(0, Infinity, 3)">Select</button>
  <button id="prepend" @click="orders = [...makeOrders(50, -50), ...orders]">Add above</button>
  <button id="replace" @click="orders = makeOrders(20, 500_000)">Replace</button>
  <button id="drop" @click="orders = orders.toSpliced(1, 1)">Remove the second</button>
  <output id="selected">{{ selected.join() }}</output>
  <RichItems v-model:selected="selected" :items="orders" item-key="id" selection="multiple">
    <template #item="{ item }">
      <OrderRow :order="item" @rename="rename(item.id, $event)" />
    </template>
  </RichItems>
</template>
