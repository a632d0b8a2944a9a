// The long run, which `npm run soak` starts.
import { executeServerCommand } from '@web/test-runner-commands';
import { soak } from './soak.js';

const { seeds, steps } = await executeServerCommand('job-data');
soak(seeds, steps);
