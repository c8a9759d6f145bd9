// The marks of scenarios without a number. They differ in texture, so they survive printing in grey.

/** @typedef {{label: string, ground: string, ink: string, slopes: number[]}} Hatch */

/** @type {Record<string, Hatch>} by the letters of a panel's status; an ok scenario is hatched if it has no value to show */
export const HATCHES = {
  i: { label: 'infeasible', ground: '#e3e3e3', ink: '#a3a3a3', slopes: [1] },
  u: { label: 'unstable', ground: '#fbf0d9', ink: '#a87b1c', slopes: [-1] },
  f: { label: 'failed', ground: '#f3dcdc', ink: '#7a1f1f', slopes: [1, -1] },
  o: { label: 'no value', ground: '#ffffff', ink: '#bdbdbd', slopes: [0] },
};

const SPACING = 6;

/**
 * Hatches the current path of a canvas.
 * @param {CanvasRenderingContext2D} canvas
 * @param {Hatch} hatch
 * @param {{width: number, height: number}} size
 */
export function hatchPath(canvas, hatch, { width, height }) {
  canvas.save();
  canvas.clip();
  canvas.globalCompositeOperation = 'destination-over'; // a value that is already painted shows through
  canvas.fillStyle = hatch.ground;
  canvas.fillRect(0, 0, width, height);
  canvas.globalCompositeOperation = 'source-over';
  canvas.beginPath();
  for (const slope of hatch.slopes) {
    for (let y = -width; y < height + width; y += SPACING) {
      canvas.moveTo(0, y);
      canvas.lineTo(width, y - slope * width);
    }
  }
  canvas.strokeStyle = hatch.ink;
  canvas.lineWidth = 0.7;
  canvas.stroke();
  canvas.restore();
}

/**
 * @param {import('./drawing.js').Drawing} drawing
 * @param {import('./drawing.js').Box} box
 * @param {Hatch} hatch
 */
export function hatchBox(drawing, box, hatch) {
  drawing.image(box, (canvas) => {
    canvas.rect(0, 0, box.width, box.height);
    hatchPath(canvas, hatch, box);
  });
}
