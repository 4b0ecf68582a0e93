import { testOn } from './on-runtimes.js';
import { RUNTIMES } from './runtimes.js';

testOn(RUNTIMES.filter(({ name }) => name !== 'node'));
