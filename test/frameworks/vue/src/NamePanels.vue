<script setup lang="ts">
import { AdornerLayer, NavToolbar, SqueezeStack, TilePanel, VisibleObserver } from 'mullion/vue';
import { ref } from 'vue';
import { NAMES } from '../../common/orders';

const names = ref([...NAMES]);
const said = ref('');
const isOpen = ref(false);
const isSeen = ref(false);
</script>

<template>
  <button id="add" @click="names.push('Fir')">Add</button>
  <button id="remove" @click="names = names.filter((name) => name !== 'Damson')">Remove</button>
  <button id="reverse" @click="names.reverse()">Reverse</button>
  <button id="hint">{{ isOpen ? 'Open' : 'Closed' }}</button>
  <output id="said">{{ said }}</output>
  <AdornerLayer v-model:open="isOpen" for="hint" trigger="click">
    <button id="dismiss" @click="isOpen = false">Dismiss</button>
  </AdornerLayer>
  <NavToolbar label="Trees">
    <button v-for="name in names" :key="name" @click="said = name">{{ name }}</button>
  </NavToolbar>
  <SqueezeStack :min-size="10"
    ><span v-for="name in names" :key="name">{{ name }}</span></SqueezeStack
  >
  <TilePanel :column-width="100" reorderable @tile-move="said = $event.detail.order.join()">
    <div v-for="name in names" :key="name" :data-key="name">{{ name }}</div>
  </TilePanel>
  <VisibleObserver @visible-change="isSeen = $event.detail.visible">{{ isSeen ? 'Seen' : 'Unseen' }}</VisibleObserver>
</template>
