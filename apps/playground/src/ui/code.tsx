import { Highlight } from 'prism-react-renderer';
import { useEffect, useRef, useState, type ReactNode } from 'react';

const CONFIRMATION_MS = 1500;

/** Colours come from the style sheet. */
const NO_THEME = { plain: {}, styles: [] };

/** A button that puts text on the clipboard. */
function CopyButton({ text, what }: { text: string; what: string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('Not allowed');
    }
    setTimeout(() => setOutcome(undefined), CONFIRMATION_MS);
  };
  return (
    <button type="button" className="copy" onClick={copy} aria-live="polite">
      {outcome ?? 'Copy'}
      <span className="unseen"> {what}</span>
    </button>
  );
}

/** The command that installs a package, ready to copy. */
export function InstallCommand({ name }: { name: string }): ReactNode {
  const command = `npm install @ordkit/${name}`;
  return (
    <>
      <div className="code code-bar install">
        <code>{command}</code>
        <CopyButton text={command} what="the install command" />
      </div>
      <p className="note">It is not on npm yet. The README shows how to install it from a clone.</p>
    </>
  );
}

/** Highlighted TypeScript that stays scrolled to its newest line. */
export function CodePanel({ title, lines }: { title: string; lines: string[] }): ReactNode {
  const source = lines.join('\n');
  const scroller = useRef<HTMLPreElement>(null);
  useEffect(() => {
    scroller.current!.scrollTop = scroller.current!.scrollHeight;
  }, [source]);
  return (
    <div className="code">
      <div className="code-bar">
        <h3>{title}</h3>
        <CopyButton text={source} what="the code" />
      </div>
      <pre ref={scroller} tabIndex={0} role="group" aria-label={title}>
        <Highlight code={source} language="ts" theme={NO_THEME}>
          {({ tokens }) => (
            <>
              {tokens.map((line, row) => (
                <code key={row}>
                  {line.map(({ types, content }, column) => (
                    <span key={column} className={`token-${types.at(-1)}`}>
                      {content}
                    </span>
                  ))}
                </code>
              ))}
            </>
          )}
        </Highlight>
      </pre>
    </div>
  );
}
