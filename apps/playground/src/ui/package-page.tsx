import type { ReactNode } from 'react';
import { PACKAGES, referenceOf, type PackageName } from '../catalogue';
import { sizeOf, Speed, tallyOf } from '../figures/speed';
import { InstallCommand } from './code';
import { ReferenceLink } from './reference-link';

function showSpeed(): void {
  const section = document.getElementById('speed')!;
  // Left to itself, focusing would scroll to the middle of a tall section.
  section.focus({ preventScroll: true });
  section.scrollIntoView({ block: 'start' });
}

/** The frame of a package's page: what a visitor decides on, around what there is to try. */
export function PackagePage({
  name,
  children,
}: {
  name: PackageName;
  children: ReactNode;
}): ReactNode {
  const { manual, api } = referenceOf(name);
  return (
    <>
      <div className="hero">
        <div className="intro">
          <h1>@ordkit/{name}</h1>
          <p className="lead">{PACKAGES[name].job}.</p>
          <p className="links-row">
            <ReferenceLink href={manual}>Manual</ReferenceLink>
            <ReferenceLink href={api}>API reference</ReferenceLink>
            {/* The fragment of the address is taken by the route. */}
            <button className="link" onClick={showSpeed}>
              Benchmarks: {tallyOf(name)}
            </button>
          </p>
        </div>
        <div className="get-it">
          <InstallCommand />
          <p className="note">{sizeOf(name)}, minified and gzipped.</p>
        </div>
      </div>
      {children}
      <Speed name={name} />
    </>
  );
}
