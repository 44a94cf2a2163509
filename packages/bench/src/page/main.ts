import { compareEncoders } from './encoders';
import { playExample } from './example';
import { prepareTrials, runTrial } from './trials';

Object.assign(globalThis, { bench: { compareEncoders, playExample, prepareTrials, runTrial } });
