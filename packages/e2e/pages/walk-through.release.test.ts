import { useChromium } from '../src/browser/chromium.ts';
import { walkThrough } from './support/walk-through.ts';

walkThrough(useChromium);
