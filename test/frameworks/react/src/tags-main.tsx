import { Tags } from './Tags';
import { start } from './start';

start(<Tags />);
