<script setup lang="ts">
import { SqueezeStack } from 'mullion/vue';
import { type HTMLAttributes, ref } from 'vue';

const STEPS: HTMLAttributes[] = [
  { translate: 'no', draggable: 'false', spellcheck: 'false', contenteditable: 'false', hidden: false },
  { translate: 'yes', draggable: true, spellcheck: false, contenteditable: true, hidden: true, 'aria-busy': true },
  { class: 'wide', tabindex: 0 },
];
const step = ref(0);
</script>

<template>
  <button id="next-attributes" @click="step++">Next</button>
  <section id="twins">
    <SqueezeStack v-bind="STEPS[step]" />
    <div v-bind="STEPS[step]" />
  </section>
</template>
