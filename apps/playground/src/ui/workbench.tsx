import { useId, useState, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { Session, type Create, type Step } from '../recording/session';
import { CodePanel } from './code';
import { Action } from './controls';

/** What a stage draws, and its way to change that. */
export interface StageProps<T> {
  subject: T;
  run(step: Step<T>): void;
  /** Differs after every change, since the subject is changed in place. */
  revision: unknown;
}

/** One structure to play with. */
export interface Exhibit<T> {
  /** What it is called in the package. */
  name: string;
  headline: string;
  summary: string;
  /** The caption before the first step. */
  hint: string;
  /** Operations with their costs. */
  costs: Record<string, string>;
  create: Create<T>;
  Stage: ComponentType<StageProps<T>>;
}

/** An exhibit's controls and picture, beside the code for all that was done to it. */
export function Workbench<T>({ exhibit }: { exhibit: Exhibit<T> }): ReactNode {
  const { name, headline, summary, hint, costs, create, Stage } = exhibit;
  const [session] = useState(() => new Session(create, hint));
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
            <Stage subject={moment.subject} run={(step) => session.run(step)} revision={moment} />
          )}
          <div className="stage-caption">
            <p role="status" className={moment?.failed ? 'problem' : undefined}>
              {moment?.caption}
            </p>
            <div className="toolbar">
              <Action unavailable={!moment?.canUndo} onClick={() => session.undo()}>
                Undo
              </Action>
              <Action unavailable={!moment?.canUndo} onClick={() => session.restart()}>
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
      <div className="picture">{children}</div>
    </>
  );
}
