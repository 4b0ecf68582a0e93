import { useEffect } from 'react';

/** Opens a new page at its top, and a page that Back or a reload leads to where it was left. */
export function useScrollMemory(route: string): void {
  useEffect(() => {
    // The browser would restore the position before the page has been drawn.
    history.scrollRestoration = 'manual';
    const top: number = history.state?.top ?? 0;
    scrollTo(0, top);
    // Pictures and results come later, and the page may be too short until then.
    const growth = new ResizeObserver(() => scrollTo(0, top));
    if (scrollY < top) growth.observe(document.body);

    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    const { hash } = location;
    const remember = (): void => {
      if (location.hash === hash) history.replaceState({ top: scrollY }, '');
    };
    for (const type of ['scrollend', 'click']) addEventListener(type, remember, options);
    for (const type of ['wheel', 'keydown', 'pointerdown']) {
      addEventListener(type, () => growth.disconnect(), options);
    }
    return () => {
      listening.abort();
      growth.disconnect();
    };
  }, [route]);
}
