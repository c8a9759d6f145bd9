/** Ace is no ES module, and only the editor needs it, so it is loaded by script elements on first use. */

const FOLDER = 'vendor/ace';

/** @type {typeof import('ace-builds') | undefined} */
let loaded;

/** @param {string} name @returns {Promise<unknown>} */
const loadScript = (name) =>
  new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = `${FOLDER}/${name}`;
    script.onload = resolve;
    script.onerror = () => reject(new Error('The editor could not be loaded.'));
    document.head.append(script);
  });

export async function loadAce() {
  if (loaded) return loaded;
  await loadScript('ace.js');
  // Left to itself, Ace loads the mode later, and fails if the editor has been closed by then.
  await loadScript('mode-yaml.js');
  await loadScript('ext-language_tools.js');
  loaded = /** @type {typeof import('ace-builds')} */ (Reflect.get(window, 'ace'));
  loaded.config.set('basePath', FOLDER);
  return loaded;
}
