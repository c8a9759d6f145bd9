/** @import {Outline} from '../../types.js' */
/** @import {Sweep} from '../types.js' */
import { Explorer } from '../../explore/Explorer.js';
import { html } from '../../lib/html.js';
import { ScanView } from './ScanView.js';

export { canExplore } from '../../explore/Explorer.js';

/** @param {import('../../explore/types.js').View} view */
const parameters = ({ axes, binned }) => ({ outputs: axes.join(), binned });

/** @param {{sweep: Sweep, outline: Outline, query: URLSearchParams}} props */
export const ExploreTab = (props) =>
  html`<${ScanView} ...${props} route="overview" parameters=${parameters} component=${Explorer} />`;
