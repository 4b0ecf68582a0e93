import { useMemo, useState, type DragEvent, type ReactNode } from 'react';
import type { JobResults } from '../jobs/jobs';
import { useJob } from '../jobs/use-job';
import { READ_OPTIONS, type OptionInfo, type ReadOptions } from '../readers/options';
import { COUNT_LIMITS, FORMAT_LIMITS_MB } from '../readers/limits';
import { SIZE_LIMIT_MB } from '../readers/unpack';
import { Choice, Submit, Toolbar } from './controls';
import { LABELS, withLabels } from './option-labels';
import { useKept } from './use-kept';

interface Props<Kind extends keyof JobResults> {
  kind: Kind;
  title: string;
  /** The kinds of file that are taken, as the start of a sentence. */
  accepts: string;
  sample(): string;
  /** A switch that turns the result round. */
  toggle?: { name: 'reverse' | 'lowestFirst'; label: string; off: string; on: string };
  children(result: JobResults[Kind], file: File): ReactNode;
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
  const { kind } = props;
  const [file, setFile] = useKept(`${kind} file`, () => new File([props.sample()], 'Sample'));
  const [options, setOptions] = useKept<ReadOptions>(`${kind} options`, () => ({}));
  const [draft, setDraft] = useKept<ReadOptions>(`${kind} draft`, () => ({}));
  const [pasted, setPasted] = useKept(`${kind} text`, () => '');
  const [isOn, setOn] = useKept(`${kind} switch`, () => false);
  const [isOver, setOver] = useState(false);
  const { toggle } = props;
  const settings = useMemo(
    () => (toggle ? { ...options, [toggle.name]: isOn } : options),
    [options, toggle, isOn],
  );
  const { state, cancel } = useJob(props.kind, file, settings);

  const open = (next: File | undefined): void => {
    if (!next) return;
    setFile(next);
    // What settled one file would silently misread another.
    setOptions({});
    setDraft({});
    setOn(false);
  };
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') open(event.dataTransfer.files[0]);
  };
  const needsOption = state.status === 'failed' && / --\w/.test(state.message);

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
          <Toolbar onSubmit={() => open(new File([pasted], 'Pasted text'))}>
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
          </Toolbar>
          <details open={needsOption || Object.keys(options).length > 0}>
            <summary>Reading options</summary>
            <Toolbar onSubmit={() => setOptions({ ...draft })}>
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
                options={[toggle.off, toggle.on]}
                value={isOn ? toggle.on : toggle.off}
                onChange={(choice) => setOn(choice === toggle.on)}
              />
            )}
          </div>
          <div role="status">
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

function OptionField(props: {
  option: OptionInfo;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  const { name, help, choices } = props.option;
  const control = {
    value: props.value,
    onChange: (event: { target: { value: string } }) => props.onChange(event.target.value),
  };
  return (
    <label className="field wide">
      <span>
        <strong>{LABELS[name]}</strong>: {help}
      </span>
      {choices ? (
        <select {...control}>
          <option value="">not set</option>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input {...control} />
      )}
    </label>
  );
}
