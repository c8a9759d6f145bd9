import { html, render } from '../lib/html.js';
import { restoreAddress } from './access/returnAddress.js';
import { App } from './App.js';

restoreAddress();

render(html`<${App} />`, document.body);
