import { useFirefox } from './support/firefox.ts';
import { walkThrough } from './support/walk-through.ts';

walkThrough(useFirefox);
