import { useState, type ReactNode } from 'react';

/** The start of a long list, and a button that shows more while there is more. */
export function usePortion<T>(items: T[], first: number): { shown: T[]; more: ReactNode } {
  const [count, setCount] = useState(first);
  const left = items.length - count;
  const more = left > 0 && (
    <button type="button" className="more" onClick={() => setCount(count * 4)}>
      Show more ({left.toLocaleString('en')} left)
    </button>
  );
  return { shown: items.slice(0, count), more };
}
