<script setup lang="ts">
import { type Ref, inject, ref } from 'vue';
import type { Order } from '../../common/orders';

defineProps<{ order: Order; onRename?: (name: string) => void }>();
const currency = inject<Ref<string>>('currency');
const count = ref(0);
</script>

<template>
  <b>{{ order.name }}</b>
  <button @click="count++">{{ count }} {{ currency }}</button>
  <input
    v-if="onRename"
    aria-label="Name"
    :value="order.name"
    @input="onRename(($event.target as HTMLInputElement).value)"
  />
</template>
