import { useEffect, useRef, useState, type DragEvent, type ReactNode } from 'react';
import type { JobResults } from '../jobs/jobs';
import { loadFile, type LoadedFile } from '../jobs/loaded-file';
import { useJob } from '../jobs/use-job';
import { COUNT_LIMITS, FORMAT_LIMITS_MB, SIZE_LIMIT_MB } from '../readers/limits';
import { READ_OPTIONS, type ReadOptions, type Settings } from '../readers/options';
import { Choice, Submit, Toolbar } from './controls';
import { OptionField } from './option-field';
import { withLabels } from './option-labels';
import { useKept } from './use-kept';

interface Props<Kind extends keyof JobResults> {
  kind: Kind;
  title: string;
  /** The kinds of file that are taken, as the start of a sentence. */
  accepts: string;
  sample(): string;
  /** A switch that turns the result round, with the setting of each position. The first has none. */
  toggle?: { label: string; positions: Record<string, keyof Settings | undefined> };
  children(result: JobResults[Kind], file: LoadedFile): ReactNode;
}

const PLACEHOLDERS: Record<keyof JobResults, string> = {
  order: 'config -> logger\nlogger -> server',
  cache: '/home\n/docs\n/home',
  rank: 'team,score\nOtters,72\nHerons,88.5',
};

const most = (things: keyof typeof COUNT_LIMITS): string =>
  `${COUNT_LIMITS[things].toLocaleString('en')} ${things}`;

const LIMITS: Record<keyof JobResults, string> = {
  order: `${most('vertices')} (${FORMAT_LIMITS_MB.DOT} MB for DOT, ${FORMAT_LIMITS_MB['yarn.lock']} MB for yarn.lock, ${FORMAT_LIMITS_MB.JSON} MB for JSON and YAML)`,
  cache: most('requests'),
  rank: most('scores'),
};

/** Takes a file by drop, choice or paste, and shows its result. It opens on a sample. */
export function FileSection<Kind extends keyof JobResults>(props: Props<Kind>): ReactNode {
  const { kind, toggle } = props;
  const [file, setFile] = useKept(`${kind} file`, () =>
    loadFile(new File([props.sample()], 'Sample')),
  );
  const [settings, setSettings] = useKept<Settings>(`${kind} settings`, () => ({}));
  const [draft, setDraft] = useKept<ReadOptions>(`${kind} draft`, () => ({}));
  const [pasted, setPasted] = useKept(`${kind} text`, () => '');
  const [isTextMissing, setTextMissing] = useState(false);
  const [isOver, setOver] = useState(false);
  const { state, cancel } = useJob(kind, file, settings);

  // On a phone, the outcome is far below the controls. A return to the page must not scroll to it.
  const outcome = useRef<HTMLDivElement>(null);
  const firstSettings = useRef(settings);
  useEffect(() => {
    if (settings !== firstSettings.current) outcome.current!.scrollIntoView({ block: 'nearest' });
  }, [settings, state.status]);

  const positions = Object.entries(toggle?.positions ?? {});
  const [position] = positions.find(([, name]) => name && settings[name]) ?? positions[0] ?? [];
  const switchTo = (chosen: string): Settings =>
    Object.fromEntries(
      positions.flatMap(([label, name]) => (name ? [[name, label === chosen]] : [])),
    );

  const open = (next: File | undefined): void => {
    if (!next) return;
    setFile(loadFile(next));
    // What settled one file would silently misread another.
    setSettings({});
    setDraft({});
    setTextMissing(false);
  };
  const readText = (): void =>
    pasted.trim() ? open(new File([pasted], 'Pasted text')) : setTextMissing(true);
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') open(event.dataTransfer.files[0]);
  };
  const needsOption = state.status === 'failed' && / --(?!\w+est-first)\w/.test(state.message);

  return (
    <section
      className="part own-data"
      aria-labelledby="own-data"
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <h2 id="own-data">{props.title}</h2>
      <p className="lead">
        {props.accepts}, plain or gzipped, of up to {SIZE_LIMIT_MB} MB and {LIMITS[kind]}. It never
        leaves your browser, and it stays open until you reload the page. In a terminal:{' '}
        <code>pnpm demo {props.kind} FILE</code>.
      </p>
      <div className="own-data-columns">
        <div className="card file-input">
          <label className={isOver ? 'drop over' : 'drop'}>
            <strong>Drop a file here</strong> or choose one
            <input
              type="file"
              className="unseen"
              onChange={({ target }) => {
                open(target.files?.[0]);
                // Otherwise choosing the same file after an edit would not be noticed.
                target.value = '';
              }}
            />
          </label>
          <Toolbar onSubmit={readText}>
            <label className="field wide">
              Or paste its text
              <textarea
                rows={5}
                value={pasted}
                placeholder={PLACEHOLDERS[props.kind]}
                spellCheck={false}
                onChange={({ target }) => setPasted(target.value)}
                onPaste={({ clipboardData }) => open(clipboardData.files[0])}
              />
            </label>
            <Submit>Read the text</Submit>
            {isTextMissing && !pasted.trim() && (
              <span className="field-problem" role="alert">
                Paste some text first.
              </span>
            )}
          </Toolbar>
          <details open={needsOption || READ_OPTIONS[kind].some(({ name }) => settings[name])}>
            <summary>Reading options</summary>
            <Toolbar onSubmit={() => setSettings({ ...draft, ...switchTo(position!) })}>
              {READ_OPTIONS[props.kind].map((option) => (
                <OptionField
                  key={option.name}
                  option={option}
                  value={draft[option.name] ?? ''}
                  onChange={(value) => setDraft({ ...draft, [option.name]: value || undefined })}
                />
              ))}
              <Submit>Read again</Submit>
            </Toolbar>
          </details>
        </div>
        <div className="card file-result">
          <div className="file-bar">
            <h3>{file.name}</h3>
            {toggle && (
              <Choice
                label={toggle.label}
                options={Object.keys(toggle.positions)}
                value={position!}
                onChange={(choice) => setSettings({ ...settings, ...switchTo(choice) })}
              />
            )}
          </div>
          <div role="status" ref={outcome}>
            {state.status === 'running' && (
              <div className="progress">
                <label>
                  {state.step}…
                  <progress value={state.share} />
                </label>
                <button onClick={cancel}>Cancel</button>
              </div>
            )}
            {state.status === 'cancelled' && <p>Cancelled.</p>}
            {state.status === 'failed' && <p className="problem">{withLabels(state.message)}</p>}
            {state.status === 'done' && (
              <p className="note reading">{state.result.notes.map(withLabels).join(' ')}</p>
            )}
          </div>
          {state.status === 'done' && props.children(state.result, file)}
        </div>
      </div>
    </section>
  );
}
