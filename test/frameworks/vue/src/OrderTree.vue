<script setup lang="ts">
import { RichTree } from 'mullion/vue';
import { ref } from 'vue';
import { FOLDERS } from '../../common/orders';
import OrderRow from './OrderRow.vue';

const expanded = ref([-2, -1]);
</script>

<template>
  <output id="expanded">{{ expanded.join() }}</output>
  <RichTree v-model:expanded="expanded" :items="FOLDERS" item-key="id">
    <template #item="{ item }"><OrderRow :order="item" /></template>
  </RichTree>
</template>
