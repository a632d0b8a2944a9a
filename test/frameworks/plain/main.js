import 'mullion/adorner-layer.js';
import 'mullion/nav-toolbar.js';
import 'mullion/plot-layer.js';
import 'mullion/rich-items.js';
import 'mullion/squeeze-stack.js';
import 'mullion/tile-panel.js';
import 'mullion/visible-observer.js';
import 'mullion/themes/tokens.css';
