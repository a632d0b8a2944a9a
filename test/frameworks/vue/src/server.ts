import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
import PlainTags from './PlainTags.vue';

export const pages = {
  index: () => renderToString(createSSRApp(App)),
  tags: () => renderToString(createSSRApp(PlainTags)),
};
