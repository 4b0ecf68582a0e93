import { useLayoutEffect, useRef, type ReactNode } from 'react';

interface Props {
  label: string;
  className: string;
  children: ReactNode;
}

const MOVE = { duration: 320, easing: 'ease-in-out' };

/**
 * An ordered list whose items slide to their new places, unless motion is reduced. Nothing prints
 * over anything: items are opaque, one that leaves goes at once, and a new one waits for its room.
 */
export function MovingList({ label, className, children }: Props): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const places = useRef<Map<Element, { x: number; y: number }>>(undefined);
  useLayoutEffect(() => {
    const items = Array.from(list.current!.children) as HTMLElement[];
    const before = places.current;
    places.current = new Map(
      items.map((item) => [item, { x: item.offsetLeft, y: item.offsetTop }]),
    );
    if (!before || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    for (const [item, now] of places.current) {
      const then = before.get(item);
      if (!then) item.animate({ opacity: [0, 0, 1], offset: [0, 0.75, 1] }, MOVE);
      else if (then.x !== now.x || then.y !== now.y) {
        const [dx, dy] = [then.x - now.x, then.y - now.y];
        // The item that travels furthest passes over the others.
        const zIndex = Math.abs(dx) + Math.abs(dy);
        item.animate({ translate: [`${dx}px ${dy}px`, '0 0'], zIndex: [zIndex, zIndex] }, MOVE);
      }
    }
  });
  return (
    <ol ref={list} className={`moving ${className}`} aria-label={label}>
      {children}
    </ol>
  );
}
