/** Brings the files that are dropped or chosen on any page to the one dialog that offers a study for them. */

/** @import {Upload} from './droppedFiles.js' */
import { html, useEffect, useRef } from '../../../lib/html.js';
import { FileButton } from '../../../ui/fields.js';
import { asUploads } from './droppedFiles.js';

/**
 * An open study, which has the first right to dropped files.
 * @typedef {{wants: (uploads: Upload[]) => boolean, take: (uploads: Upload[]) => void}} Claim
 */

/** @type {{offer: (uploads: Upload[]) => void, claim: Claim | null}} */
export const reception = { offer() {}, claim: null };

/** @param {Claim} claim */
export function useClaim(claim) {
  const latest = useRef(claim);
  latest.current = claim;
  useEffect(() => {
    /** @type {Claim} */
    const own = { wants: (uploads) => latest.current.wants(uploads), take: (uploads) => latest.current.take(uploads) };
    reception.claim = own;
    return () => {
      if (reception.claim === own) reception.claim = null;
    };
  }, []);
}

/** For those who cannot drop files. @param {{label?: string}} props */
export const ChooseFiles = ({ label = 'Start from files' }) =>
  html`<${FileButton} label=${label} multiple onFiles=${(/** @type {File[]} */ files) => reception.offer(asUploads(files))} />`;
