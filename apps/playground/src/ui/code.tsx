import { Highlight } from 'prism-react-renderer';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { REFERENCE_FOLDER } from '../catalogue';
import { ReferenceLink } from './reference-link';

const PACK_COMMAND = 'npx pnpm@10 tarballs';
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

/** The command that builds the packages for installing, ready to copy. */
export function InstallCommand(): ReactNode {
  return (
    <>
      <div className="code code-bar install">
        <code>{PACK_COMMAND}</code>
        <CopyButton text={PACK_COMMAND} what="the command" />
      </div>
      <p className="note">
        ordkit is not on npm yet. Run this in a clone, and{' '}
        <ReferenceLink href={`${REFERENCE_FOLDER}/index.html#install`}>
          install the tarballs
        </ReferenceLink>
        .
      </p>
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
