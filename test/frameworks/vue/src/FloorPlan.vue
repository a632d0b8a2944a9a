<script setup lang="ts">
import type { Shape } from 'mullion';
import { ShapeCanvas } from 'mullion/vue';
import { ref } from 'vue';
import { HALL } from '../../common/shapes';

const shapes = ref<Shape[]>([HALL]);
</script>

<template>
  <ShapeCanvas v-model:shapes="shapes" editable :width="200" :height="100">
    <i id="place" data-x="100" data-y="70">{{ shapes[0].x }}</i>
  </ShapeCanvas>
</template>
