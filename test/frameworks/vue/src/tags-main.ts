import PlainTags from './PlainTags.vue';
import { start } from './start';

start(PlainTags);
