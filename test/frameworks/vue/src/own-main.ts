import OwnWays from './OwnWays.vue';
import { start } from './start';

start(OwnWays);
