// The links and the theme switch at the top of every page.
import { create } from './dom.js';

/** Each element's page, with the titles of its examples by their file names. @type {Record<string, Record<string, string>>} */
const PAGES = {
  'squeeze-stack': {},
  'tile-panel': { dashboard: 'Dashboard' },
  'dock-panel': { workspace: 'Workspace' },
  'dock-window': {},
  'rich-items': {
    flights: 'Table',
    'paged-source': 'Ten million rows',
    'live-log': 'Live log',
    masonry: 'Masonry',
    sentence: 'Sentence',
  },
  'rich-tree': {},
  'adorner-layer': { 'alert-boxes': 'Alert boxes', badges: 'Badges and veils' },
  'nav-toolbar': {},
  'nav-menu': {},
  'nav-pager': { 'record-editor': 'Record editor' },
  'validation-scope': {},
  'visible-observer': { covers: 'Covers' },
  'fit-box': { kiosk: 'Kiosk' },
  'steady-box': {},
  'text-flow': { reader: 'Reader' },
  'scroll-surface': { timeline: 'Timeline' },
  'shape-canvas': { 'postal-map': 'Postal map', clouds: 'Clouds' },
  'plot-layer': { monitor: '64 channels', 'real-plots': 'Weather and flights' },
  'layout-panel': {},
};
const page = document.documentElement;
const here = /([\w-]+)\.html$/.exec(location.pathname)?.[1] ?? '';
const section = Object.keys(PAGES).find((tag) => tag === here || here in PAGES[tag]);

/** @param {string} file @param {string} title */
function linkTo(file, title) {
  const link = create('a', { href: `${file}.html` }, title);
  if (file === here) link.ariaCurrent = 'page';
  return link;
}

const links = Object.keys(PAGES).map((tag) => linkTo(tag, tag));
if (section) links[Object.keys(PAGES).indexOf(section)].ariaCurrent ??= 'true';
if (section && Object.keys(PAGES[section]).length > 0) {
  const examples = Object.entries({ [section]: 'Playground', ...PAGES[section] }).map((entry) => linkTo(...entry));
  document.querySelector('main')?.prepend(create('nav', { class: 'examples', 'aria-label': 'Examples' }, ...examples));
}

// A link that is left alone in a narrow bar looks like the page's title.
const narrow = matchMedia('(width < 600px)');
const placeLinks = () => links.forEach((link) => (link.dataset.overflow = narrow.matches ? 'always' : 'auto'));
narrow.addEventListener('change', placeLinks);
placeLinks();

const dark = create('button', { 'data-align': 'end', 'data-overflow': 'never' }, 'Dark');
/** @param {string | null} theme `null` follows the system. */
function applyTheme(theme) {
  if (theme) page.dataset.mullionTheme = theme;
  dark.ariaPressed = String(theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches);
  dispatchEvent(new Event('theme-change'));
}
dark.addEventListener('click', () => {
  const theme = dark.ariaPressed === 'true' ? 'light' : 'dark';
  sessionStorage.setItem('theme', theme);
  applyTheme(theme);
});
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () =>
  applyTheme(sessionStorage.getItem('theme')),
);
applyTheme(sessionStorage.getItem('theme'));

const brand = create('a', { class: 'brand', href: './', 'data-overflow': 'never' }, 'Mullion');
const toolbar = create('nav-toolbar', { plain: '', label: 'Pages' }, brand, ...links, dark);
document.querySelector('body > header')?.append(create('nav', { class: 'site-bar', 'aria-label': 'Site' }, toolbar));
