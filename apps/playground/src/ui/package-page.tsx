import type { ReactNode } from 'react';
import { PACKAGES, referenceOf, type PackageName } from '../catalogue';
import { sizeOf, Speed, tallyOf } from '../figures/speed';
import { InstallCommand } from './code';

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
            <a href={manual}>Manual</a>
            <a href={api}>API reference</a>
            {/* The fragment of the address is taken by the route. */}
            <button className="link" onClick={() => document.getElementById('speed')!.focus()}>
              Benchmarks: {tallyOf(name)}
            </button>
          </p>
        </div>
        <div className="get-it">
          <InstallCommand name={name} />
          <p className="note">{sizeOf(name)}, minified and gzipped.</p>
        </div>
      </div>
      {children}
      <Speed name={name} />
    </>
  );
}
