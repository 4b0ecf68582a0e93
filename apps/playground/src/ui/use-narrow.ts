import { useCallback, useSyncExternalStore } from 'react';

/** The width at which the style sheets switch to the phone layout. */
const PHONE_PIXELS = 600;

/** Whether the window is at most this wide. By default, whether it is as narrow as a phone. */
export function useNarrow(pixels = PHONE_PIXELS): boolean {
  const narrow = `(max-width: ${pixels}px)`;
  const watchWidth = useCallback(
    (onChange: () => void) => {
      const query = matchMedia(narrow);
      query.addEventListener('change', onChange);
      return () => query.removeEventListener('change', onChange);
    },
    [narrow],
  );
  return useSyncExternalStore(watchWidth, () => matchMedia(narrow).matches);
}
