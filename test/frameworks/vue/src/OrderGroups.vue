<script setup lang="ts">
import { RichItems } from 'mullion/vue';
import { ref } from 'vue';
import { BY_STATUS } from '../../common/orders';

const collapsed = ref<unknown[]>([]);
</script>

<template>
  <RichItems v-model:collapsed="collapsed" :items="BY_STATUS" display-path="name" group-path="status" collapsible>
    <template #group="{ value, items }">
      <b>{{ value }}: {{ items.length }}</b>
    </template>
  </RichItems>
</template>
