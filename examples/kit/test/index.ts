export * from './run-example';
export * from './saved-shots';
