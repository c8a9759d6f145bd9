import { html } from '../../lib/html.js';
import { PageHeader } from '../ui/PageHeader.js';
import { Gallery } from './Gallery.js';

export const GalleryPage = () => html`
  <${PageHeader} title="Examples" lead="Run a published figure with one click, or take its study as the start of your own." />
  <${Gallery} />
`;
