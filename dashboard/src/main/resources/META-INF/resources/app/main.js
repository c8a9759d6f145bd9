import { html, render } from '../lib/html.js';
import { App } from './App.js';

render(html`<${App} />`, document.body);
