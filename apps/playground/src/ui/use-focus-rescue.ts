import { useEffect, type RefObject } from 'react';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';

const controlsIn = (element: Element): HTMLElement[] =>
  Array.from(element.querySelectorAll<HTMLElement>(FOCUSABLE));

/**
 * Many buttons remove themselves, such as a task that finishes. When the keyboard was on one, this
 * moves the focus to the control that took its place, or else to the nearest one.
 */
export function useFocusRescue(root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const area = root.current!;
    let focused: Element | null = null;
    /** Each ancestor of that control, nearest first, with the control's position in it. */
    let places: [ancestor: Element, index: number][] = [];

    const remember = (): void => {
      focused = document.activeElement;
      places = [];
      if (focused === area || !area.contains(focused)) return;
      for (let up = focused!.parentElement!; up !== area; up = up.parentElement!) {
        places.push([up, controlsIn(up).indexOf(focused as HTMLElement)]);
      }
    };
    const observer = new MutationObserver(() => {
      if (focused?.isConnected !== false || document.activeElement !== document.body) return;
      for (const [ancestor, index] of places) {
        const controls = ancestor.isConnected ? controlsIn(ancestor) : [];
        // Past an emptied picture comes Undo, which one more Enter would press.
        const isPicture = ancestor.isConnected && ancestor.matches('.picture');
        if (controls.length === 0 && !isPicture) continue;
        const lastAlike = controls.findLast(({ className }) => className === focused!.className);
        (controls[index] ?? lastAlike ?? controls.at(-1) ?? ancestor).focus({
          preventScroll: true,
        });
        break;
      }
      remember();
    });

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('keydown', remember, options);
    addEventListener('keyup', remember, options);
    addEventListener('pointerdown', () => (focused = null), options);
    observer.observe(area, { childList: true, subtree: true });
    return () => {
      listening.abort();
      observer.disconnect();
    };
  }, [root]);
}
