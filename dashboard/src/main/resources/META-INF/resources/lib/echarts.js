export * as echarts from '../vendor/echarts/echarts.esm.min.js';
