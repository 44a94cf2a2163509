export { Overrides } from './overrides';
export { RecentlyDrawn } from './recently-drawn';
