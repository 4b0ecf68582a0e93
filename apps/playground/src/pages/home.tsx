import type { ReactNode } from 'react';
import { PACKAGES, REFERENCE_FOLDER, type PackageName } from '../catalogue';
import { BuildFarm } from '../farm/build-farm';
import { sizeOf, tallyOf } from '../figures/speed';
import { InstallCommand } from '../ui/code';
import { ReferenceLink } from '../ui/reference-link';

/** The first page: what ordkit is, how to get it, and all of it at work. */
export function HomePage(): ReactNode {
  return (
    <>
      <div className="hero">
        <div className="intro">
          <h1>Ordered data structures for TypeScript</h1>
          <p className="lead">
            ordkit is seven packages for schedulers, build tools, caches, route finders and
            leaderboards. They are built for speed, check their input, and lose nothing when a call
            fails.
          </p>
        </div>
        <div className="get-it">
          <InstallCommand />
          <p className="note">
            It has ESM and CommonJS builds, and no third-party dependencies.{' '}
            <ReferenceLink href={`${REFERENCE_FOLDER}/index.html`}>
              Read the documentation
            </ReferenceLink>
            .
          </p>
        </div>
      </div>
      <BuildFarm />
      <section className="part" aria-labelledby="packages">
        <h2 id="packages">Pick a package by your job</h2>
        <ol className="catalogue">
          {(Object.keys(PACKAGES) as PackageName[]).map((name) => (
            <li key={name} className="card">
              <a className="eyebrow" href={`#/${name}`}>
                @ordkit/{name}
              </a>
              <p>{PACKAGES[name].job}</p>
              <p className="note">
                Benchmarks: {tallyOf(name)}
                <br />
                {sizeOf(name)}
              </p>
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}
