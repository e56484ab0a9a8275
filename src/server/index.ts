export type { Limits } from '../data/limits';
export type { Submission, SubmissionOptions } from './parse-submission';
export { parseSubmission } from './parse-submission';
