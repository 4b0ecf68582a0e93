import type { ReactNode } from 'react';
import { PERFORMANCE_PAGE, type PackageName } from '../catalogue';
import { ReferenceLink } from '../ui/reference-link';
import { FIGURES, type Race } from './figures';

/** Within this factor of 1, a ratio cannot be told from the machine's noise. */
const LEVEL = 1.05;
/** A bar is full at this many doublings. */
const DOUBLINGS = 3;

const ratioOf = ({ fastest }: Race): number => fastest.ratio;
const shown = (ratio: number): string => ratio.toFixed(ratio < 100 ? 2 : 0);
const headingOf = ({ group, machine }: Race): string => `${group}, ${machine}`;

function verdictOf(race: Race): 'faster' | 'level' | 'slower' {
  if (ratioOf(race) > LEVEL) return 'faster';
  return ratioOf(race) < 1 / LEVEL ? 'slower' : 'level';
}

function racesOf(name: PackageName): Race[] {
  return FIGURES.races.filter((race) => race.package === name);
}

/** How a package's rows came out, in words. */
export function tallyOf(name: PackageName): string {
  const verdicts = racesOf(name).map(verdictOf);
  const count = (verdict: string): number => verdicts.filter((one) => one === verdict).length;
  return `${count('faster')} faster, ${count('level')} level, ${count('slower')} slower`;
}

/** What a package's main import adds to a bundle, in words. */
export function sizeOf(name: PackageName): string {
  const { bytes, names } = FIGURES.sizes.find((size) => size.package === name)!;
  return `${(bytes / 1000).toFixed(1)} kB for ${names}`;
}

/** Every row of the benchmark that sets a package against a peer. */
export function Speed({ name }: { name: PackageName }): ReactNode {
  const races = racesOf(name);
  return (
    <section className="part" id="speed" aria-labelledby="speed-title" tabIndex={-1}>
      <h2 id="speed-title">Measured speed, losses included</h2>
      <p className="lead">
        Each figure is the time of the fastest alternative over ordkit’s, so above 1 ordkit is
        faster. It is the lower of two versions of Node. See{' '}
        <ReferenceLink href={PERFORMANCE_PAGE}>the method, and where a peer wins</ReferenceLink>.
      </p>
      <div className="card races">
        {[...new Set(races.map(headingOf))].map((group) => (
          <div key={group}>
            <h3>{group}</h3>
            <ol>
              {races.map((race, key) => headingOf(race) === group && <Row key={key} race={race} />)}
            </ol>
          </div>
        ))}
      </div>
    </section>
  );
}

function Row({ race }: { race: Race }): ReactNode {
  const ratio = ratioOf(race);
  const length = 50 * Math.min(1, Math.abs(Math.log2(ratio)) / DOUBLINGS);
  return (
    <li className={verdictOf(race)}>
      <span>
        {race.workload}{' '}
        <small>
          n&nbsp;=&nbsp;{race.size.toLocaleString('en')}, against {race.fastest.name}
          {race.mostUsed.name !== race.fastest.name &&
            `; ${shown(race.mostUsed.ratio)} against ${race.mostUsed.name}, the most used`}
        </small>
      </span>
      <span className="scale">
        <span style={{ left: `${ratio < 1 ? 50 - length : 50}%`, width: `${length}%` }} />
      </span>
      <strong>
        {shown(ratio)} <small>{verdictOf(race)}</small>
      </strong>
    </li>
  );
}
