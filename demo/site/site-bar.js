// The links and the theme switch at the top of every page.
import { create } from './dom.js';

const TAGS = ['squeeze-stack', 'tile-panel', 'rich-items', 'adorner-layer', 'nav-toolbar', 'visible-observer'];
const page = document.documentElement;

const links = TAGS.map((tag) => {
  const link = create('a', { href: `${tag}.html` }, tag);
  if (location.pathname.endsWith(`/${tag}.html`)) link.ariaCurrent = 'page';
  return link;
});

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
document.querySelector('body > header')?.append(create('nav', { class: 'site-bar' }, toolbar));
