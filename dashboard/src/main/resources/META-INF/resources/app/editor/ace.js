/** Ace is no ES module, and only the editor needs it, so it is loaded by a script element on first use. */

const FOLDER = 'vendor/ace';

/** @type {Promise<typeof import('ace-builds')> | undefined} */
let loading;

export function loadAce() {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = `${FOLDER}/ace.js`;
    script.onload = () => {
      /** @type {typeof import('ace-builds')} */
      const ace = Reflect.get(window, 'ace');
      ace.config.set('basePath', FOLDER);
      resolve(ace);
    };
    script.onerror = () => {
      loading = undefined;
      script.remove();
      reject(new Error('The editor could not be loaded.'));
    };
    document.head.append(script);
  });
  return loading;
}
