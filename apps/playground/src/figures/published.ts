import performance from '../../../../docs/performance.md?raw';
import { readFigures, type Figures } from './figures';

/** The figures of the documentation's page on performance. */
export const FIGURES: Figures = readFigures(performance);
