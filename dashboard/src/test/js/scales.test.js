import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shadingOf } from '../../main/resources/META-INF/resources/charts/cells.js';
import { formatNumber, splitPower } from '../../main/resources/META-INF/resources/charts/format.js';
import { fraction, linearScale, logScale } from '../../main/resources/META-INF/resources/charts/scales.js';

const labels = (scale, room) =>
  scale
    .ticks(room)
    .map(({ label }) => label)
    .filter(Boolean);

test('numbers are rounded, with a true minus and powers of ten', () => {
  const shown = [0, 0.1 + 0.2, -1234.56, 1e-9, -2.5e-7, 99999.9, null].map((value) => formatNumber(value));
  assert.deepEqual(shown, ['0', '0.3', '−1235', '10⁻⁹', '−2.5×10⁻⁷', '10⁵', 'undefined']);
  assert.deepEqual(splitPower('2×10⁻¹²'), { base: '2×10', exponent: '−12' });
});

test('a wide log axis is ticked at powers of ten, and a narrow one between them', () => {
  assert.deepEqual(labels(logScale([1e-5, 1e5]), 5), ['10⁻⁴', '10⁻²', '10⁰', '10²', '10⁴']);
  assert.deepEqual(labels(logScale([1, 20]), 8), ['1', '2', '5', '10', '20']);
  assert.deepEqual(labels(logScale([0.004, 0.007]), 8), ['0.004', '0.005', '0.006', '0.007']);
});

test('a log scale has no place for zero or less', () => {
  assert.deepEqual([100, 0, -1, null].map(logScale([-1, 0, 1, 100]).place), [2, NaN, NaN, NaN]);
});

test('rounding errors are not magnified into a trend', () => {
  const scale = linearScale([0.5, 0.5 + 1e-15]);
  assert.ok(scale.max - scale.min > 0.1);
});

test('every axis has two different labels or more, all within it', () => {
  const spans = [[], [0], [3], [1, 1.000001], [1e-300, 1e300], [0.2, 1.7], [11, 950], [-7, -6]];
  for (const values of spans) {
    for (const scale of [linearScale(values), logScale(values)]) {
      for (const room of [1.5, 3, 11]) {
        assert.ok(new Set(labels(scale, room)).size >= 2, `${values} in ${room}`);
        assert.ok(scale.ticks(room).every(({ at }) => Math.abs(fraction(scale, at) - 0.5) <= 0.5 + 1e-6));
      }
    }
  }
});

test('an output has its neutral value in the middle of its colours, and strong correlations reach ±1', () => {
  const ends = (field, values) => {
    const { scale } = shadingOf(field, values);
    return [scale.min, scale.max];
  };
  assert.deepEqual(ends({ diverging: true }, [-0.1, null, 0.4]), [-0.4, 0.4]);
  assert.deepEqual(ends({ diverging: true, correlation: true }, [-0.1, null, 0.6]), [-1, 1]);
  assert.deepEqual(ends({ ratio: true }, [0.9, 1.25]), [0.75, 1.25]);
});
