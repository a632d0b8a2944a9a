import App from './App.vue';
import { start } from './start';

start(App);
