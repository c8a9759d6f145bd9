import * as untyped from '../vendor/echarts/echarts.esm.min.js';

/** @type {typeof import('echarts')} */
export const echarts = /** @type {any} */ (untyped);
