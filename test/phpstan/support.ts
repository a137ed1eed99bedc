// Projects with a phpstan.neon.
import { analyzeFiles } from '../support/in-process.js';

/** Has an error at every level. */
export const BAD = '<?php missing();';

export const neon = (...parameters) => `parameters:\n${parameters.map((line) => `\t${line}\n`).join('')}`;

export const errorsOf = ({ issues }) =>
  issues.filter(({ severity }) => severity === 'error').map(({ file_name, line_from }) => `${file_name}:${line_from}`);

export const errorsIn = async (files, ...args) => errorsOf(await analyzeFiles(files, ...args));
