import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Playwright's options for the Chromium that is installed. */
export function chromiumOptions(): { executablePath: string; args: string[] } {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const executablePath =
    process.env.ORDKIT_CHROMIUM ??
    process.env
      .PATH!.split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find(existsSync);
  if (!executablePath) throw new Error('Put chromium on PATH, or set ORDKIT_CHROMIUM to its path.');
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
