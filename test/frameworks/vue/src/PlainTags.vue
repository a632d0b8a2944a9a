<script setup lang="ts">
import type {} from 'mullion/vue';
import { onMounted, ref } from 'vue';
import { NAMES } from '../../common/orders';

const isHydrated = ref(false);
onMounted(() => (isHydrated.value = true));
</script>

<template>
  <main :data-hydrated="isHydrated">
    <nav-toolbar label="Trees">
      <button v-for="name in NAMES" :key="name">{{ name }}</button>
    </nav-toolbar>
    <squeeze-stack min-size="10"
      ><span v-for="name in NAMES" :key="name">{{ name }}</span></squeeze-stack
    >
    <tile-panel column-width="100" reorderable>
      <div v-for="name in NAMES" :key="name">{{ name }}</div>
    </tile-panel>
  </main>
</template>
