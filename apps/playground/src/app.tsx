import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import { PACKAGES, type PackageName } from './catalogue';
import { HomePage } from './pages/home';
import { CONTENTS } from './pages/packages';
import { PackagePage } from './ui/package-page';
import { useFocusRescue } from './ui/use-focus-rescue';
import { useScrollMemory } from './ui/use-scroll-memory';

const PAGES = new Map<string, ReactNode>([
  ['', <HomePage />],
  ...(Object.keys(PACKAGES) as PackageName[]).map((name): [string, ReactNode] => [
    name,
    <PackagePage key={name} name={name}>
      {CONTENTS[name]}
    </PackagePage>,
  ]),
]);

const titleOf = (route: string): string => route || 'Overview';

// Routes live in the fragment, so that a static host needs no rewrite rules.
const currentRoute = (): string => location.hash.replace(/^#\/?|\/$/g, '');

function watchRoute(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** The site: its navigation and the page that the address names. */
export function App(): ReactNode {
  const route = useSyncExternalStore(watchRoute, currentRoute);
  const main = useRef<HTMLElement>(null);
  const shownRoute = useRef(route);
  useFocusRescue(main);
  useScrollMemory(route);

  useEffect(() => {
    document.title = `${PAGES.has(route) ? titleOf(route) : 'No such page'} · ordkit playground`;
    if (shownRoute.current === route) return;
    shownRoute.current = route;
    main.current!.focus({ preventScroll: true });
  }, [route]);

  return (
    <>
      <header className="site-header">
        <button className="skip" onClick={() => main.current!.focus()}>
          Skip to the page
        </button>
        <a className="brand" href="#/">
          <img src="icon.svg" alt="" width={26} height={26} />
          ordkit
        </a>
        <nav aria-label="Pages">
          {[...PAGES.keys()].map((name) => (
            <a key={name} href={`#/${name}`} aria-current={name === route ? 'page' : undefined}>
              {titleOf(name)}
            </a>
          ))}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        {PAGES.get(route) ?? <MissingPage />}
      </main>
      <footer>Every picture is drawn from the real packages, running in this tab.</footer>
    </>
  );
}

function MissingPage(): ReactNode {
  return (
    <div className="intro">
      <h1>No such page</h1>
      <p>
        Pick a package above, or go to the <a href="#/">overview</a>.
      </p>
    </div>
  );
}
