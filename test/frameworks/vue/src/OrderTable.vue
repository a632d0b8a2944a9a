<script setup lang="ts">
import { RichTable, type SortRule, TableColumn } from 'mullion/vue';
import { ref } from 'vue';
import { makeOrders } from '../../common/orders';
import OrderRow from './OrderRow.vue';

const orders = ref(makeOrders(500));
const sort = ref<readonly SortRule[]>([]);
</script>

<template>
  <RichTable v-model:sort="sort" :items="orders" item-key="id" editable>
    <TableColumn v-slot="{ item }" path="id" readonly>
      <OrderRow :order="item" />
    </TableColumn>
    <TableColumn path="name">
      <template #editor="{ edit }">
        <input v-model="edit.value" aria-label="Name" />
      </template>
    </TableColumn>
    <template #details="{ item }">
      <p>All about {{ item.name }}</p>
    </template>
  </RichTable>
</template>
