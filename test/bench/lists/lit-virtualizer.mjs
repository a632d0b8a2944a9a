import '@lit-labs/virtualizer';
import { flow } from '@lit-labs/virtualizer/layouts/flow.js';
import { html } from 'lit';

const renderItem = ({ name, size }) => html`<div style="width: 100%; height: ${size}px">${name}</div>`;
window.createList = (items) =>
  Object.assign(document.createElement('lit-virtualizer'), { items, renderItem, scroller: true, layout: flow() });
