import { type Component, createApp, createSSRApp } from 'vue';
import 'mullion/themes/cloak.css';
import '../../common/page.css';

export function start(page: Component) {
  const root = document.getElementById('root')!;
  (root.firstChild ? createSSRApp : createApp)(page).mount(root);
}
