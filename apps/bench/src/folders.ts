import { fileURLToPath } from 'node:url';

// These hold from `src` and from `dist` alike.
export const APP_FOLDER: string = fileURLToPath(new URL('..', import.meta.url));
export const ROOT_FOLDER: string = fileURLToPath(new URL('../../..', import.meta.url));
