import { cpSync, rmSync, writeFileSync } from 'node:fs';

const FRONT_DOOR = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=demo/index.html">
<title>Mullion</title>
<a href="demo/index.html">Mullion</a>
</html>
`;

/** Writes `site/`: the demo and all that it loads, with relative addresses only. */
export function writeStaticSite() {
  rmSync('site', { recursive: true, force: true });
  for (const path of ['demo', 'themes', 'dist/messages', 'dist/mullion.js', 'dist/mullion.js.map'])
    cpSync(path, `site/${path}`, { recursive: true, filter: (file) => !file.endsWith('tsconfig.json') });
  writeFileSync('site/index.html', FRONT_DOOR);
}
