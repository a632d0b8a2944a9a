import { renderToString } from 'react-dom/server';
import { App } from './App';
import { Tags } from './Tags';

export const pages = { index: () => renderToString(<App />), tags: () => renderToString(<Tags />) };
