import { useId, useState, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { SavedSession, type Run, type StepMakers } from '../recording/saved-session';
import type { Create } from '../recording/session';
import { CodePanel } from './code';
import { Action } from './controls';
import { StageGuard } from './stage-guard';

/** What a stage draws, and its way to change that. */
export interface StageProps<T, Makers extends StepMakers<T>> {
  subject: T;
  run: Run<Makers>;
  /** How often the visitor has pressed Undo or Start over. */
  rewinds: number;
  /** Differs after every change, since the subject is changed in place. */
  revision: unknown;
}

/** One structure to play with. */
export interface Exhibit<T, Makers extends StepMakers<T>> {
  /** What it is called in the package. */
  name: string;
  headline: string;
  summary: string;
  /** The caption before the first step. */
  hint: string;
  /** Operations with their costs. */
  costs: Record<string, string>;
  create: Create<T>;
  steps: Makers;
  Stage: ComponentType<StageProps<T, Makers>>;
}

const sessions = new Map<string, unknown>();

function sessionOf<T, Makers extends StepMakers<T>>({
  name,
  create,
  hint,
  steps,
}: Exhibit<T, Makers>): SavedSession<T> {
  if (!sessions.has(name)) sessions.set(name, new SavedSession(name, create, hint, steps));
  return sessions.get(name) as SavedSession<T>;
}

/** An exhibit's controls and picture, beside the code for all that was done to it. */
export function Workbench<T, Makers extends StepMakers<T>>({
  exhibit,
}: {
  exhibit: Exhibit<T, Makers>;
}): ReactNode {
  const { name, headline, summary, costs, Stage } = exhibit;
  const session = sessionOf(exhibit);
  const [rewinds, setRewinds] = useState(0);
  const rewind = (how: 'undo' | 'restart'): void => {
    setRewinds(rewinds + 1);
    session[how]();
  };
  const moment = useSyncExternalStore(session.watch, () => session.moment);
  const id = useId();
  return (
    <section className="part" aria-labelledby={id} data-exhibit={name}>
      <h2 id={id}>
        <code>{name}</code> {headline}
      </h2>
      <p className="lead">{summary}</p>
      <div className="workbench">
        <div className="card stage">
          {moment && (
            <StageGuard revision={moment}>
              <Stage
                subject={moment.subject}
                run={session.call}
                rewinds={rewinds}
                revision={moment}
              />
            </StageGuard>
          )}
          <div className="stage-caption">
            <p role="status" className={moment?.failed ? 'problem' : undefined}>
              {moment?.caption}
            </p>
            <div className="toolbar">
              <Action unavailable={!moment?.canUndo} onClick={() => rewind('undo')}>
                Undo
              </Action>
              <Action unavailable={!moment?.canUndo} onClick={() => rewind('restart')}>
                Start over
              </Action>
            </div>
          </div>
        </div>
        <div className="side">
          <CodePanel title="What you just did" lines={moment?.code ?? []} />
          <dl className="card costs">
            {Object.entries(costs).map(([operation, cost]) => (
              <div key={operation}>
                <dt>{operation}</dt>
                <dd>{cost}</dd>
              </div>
            ))}
          </dl>
        </div>
      </div>
    </section>
  );
}

/** The two parts of a stage. */
export function Scene({
  controls,
  children,
}: {
  controls: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <div className="stage-controls">{controls}</div>
      <div className="picture" tabIndex={-1}>
        {children}
      </div>
    </>
  );
}
