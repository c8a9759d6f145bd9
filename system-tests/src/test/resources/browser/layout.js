// Lists what the page cuts off or squeezes. What can be scrolled to within a box of its own is not cut off.
async () => {
  const SLACK_PX = 1.5;
  const NARROW_EM = 5;
  // Ace scrolls by itself, within boxes that clip.
  const IGNORED = '.visually-hidden, .ace_editor *, option, textarea';
  const root = document.documentElement;

  // Charts hear of a new width in one frame, and are drawn again by the next.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);

  const isShown = (element) =>
    !element.closest(IGNORED) && element.checkVisibility({ visibilityProperty: true, opacityProperty: true });

  const nameOf = (element) =>
    [element.parentElement.closest('[class]'), element]
      .filter(Boolean)
      .map((part) => [part.localName, ...part.classList].join('.'))
      .join(' ');

  function isCutOff(box, holder) {
    for (let outer = holder; outer !== root; outer = outer.parentElement) {
      const { overflowX, position } = getComputedStyle(outer);
      if (overflowX === 'auto' || overflowX === 'scroll') {
        return isCutOff(outer.getBoundingClientRect(), outer.parentElement);
      }
      if (overflowX !== 'visible') {
        const { left, right } = outer.getBoundingClientRect();
        if (box.left < left - SLACK_PX || box.right > right + SLACK_PX) return true;
      }
      if (position === 'fixed') break;
    }
    return box.left + scrollX < -SLACK_PX || box.right + scrollX > root.clientWidth + SLACK_PX;
  }

  /** In a narrow column, and on more lines than it has words. */
  function isSqueezed(text, lines, holder) {
    const rows = new Set(lines.map(({ top }) => Math.round(top))).size;
    if (rows <= text.split(/[\s\-–/]+/).length) return false;
    return lines.every(({ width }) => width < NARROW_EM * parseFloat(getComputedStyle(holder).fontSize));
  }

  const faults = [];
  if (root.scrollWidth > root.clientWidth) {
    const cause = [...document.body.querySelectorAll('*')].findLast(
      (element) =>
        element.getBoundingClientRect().right + scrollX > root.scrollWidth - 1 &&
        !element.closest('svg, table, .ace_editor'),
    );
    faults.push(`the page is ${root.scrollWidth} px wide${cause ? `, perhaps for ${nameOf(cause)}` : ''}`);
  }
  for (const control of document.querySelectorAll('button, input, select, img, svg, canvas, dialog')) {
    if (isShown(control) && isCutOff(control.getBoundingClientRect(), control.parentElement)) {
      faults.push(`${nameOf(control)} is cut off`);
    }
  }
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const { data, parentElement: holder } = texts.currentNode;
    const text = data.trim();
    if (!text || !isShown(holder)) continue;
    range.selectNodeContents(texts.currentNode);
    const quoted = `"${text.slice(0, 40)}" in ${nameOf(holder)}`;
    if (isCutOff(range.getBoundingClientRect(), holder)) faults.push(`${quoted} is cut off`);
    else if (isSqueezed(text, [...range.getClientRects()], holder)) faults.push(`${quoted} is squeezed`);
  }
  return faults;
}
