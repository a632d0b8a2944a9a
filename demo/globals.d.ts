/** What the script `mullion.js` gives a page. */
declare const Mullion: typeof import('../components/index.js');
