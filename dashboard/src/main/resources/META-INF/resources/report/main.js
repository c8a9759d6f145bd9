import { html, render } from '../lib/html.js';
import { Report } from './Report.js';

const report = JSON.parse(document.getElementById('report-data')?.textContent ?? '');
render(html`<${Report} ...${report} />`, document.body.appendChild(document.createElement('main')));
