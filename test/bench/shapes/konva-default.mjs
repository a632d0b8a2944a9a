import { start } from './konva.mjs';

start(false);
