import type { ReactNode } from 'react';

/**
 * A link into the manuals. It opens a new tab, because leaving this one would lose a loaded file.
 * `rel="opener"` lets the manual's link back close that tab again.
 */
export function ReferenceLink(props: { href: string; children: ReactNode }): ReactNode {
  return (
    <a className="new-tab" href={props.href} target="_blank" rel="opener">
      {props.children}
      <span className="unseen"> (opens a new tab)</span>
    </a>
  );
}
