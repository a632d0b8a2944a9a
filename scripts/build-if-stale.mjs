import { isBuildCurrent } from './build-stamp.mjs';

if (!isBuildCurrent()) await import('./build.mjs');
