import '../internal.js';

export { openBlockJobs } from '../blocks/open-jobs.js';
