import { start } from './konva.mjs';

start(true);
