<script setup lang="ts">
import { RichItems } from 'mullion/vue';
import { ref } from 'vue';
import AttributeTwins from './AttributeTwins.vue';
import OrderGroups from './OrderGroups.vue';

const items = ref<{ name: string }[]>([]);
const selected = ref<unknown[]>([]);
function addAndSelect() {
  items.value.push({ name: 'Alder' });
  selected.value.push(items.value[0]);
}
</script>

<template>
  <AttributeTwins />
  <button id="add" @click="addAndSelect">Add</button>
  <RichItems v-model:selected="selected" :items="items" selection="single">
    <template #header><h2>Trees</h2></template>
    <template #empty>None yet</template>
    <template #item="{ item }">{{ item.name }}</template>
  </RichItems>
  <OrderGroups />
</template>
