export { buildGuideBody } from './guide-body.js';
export { getGuideKind, getRequiredGuides, getTagGuideId, toGuideRef } from './guide.js';
export { getGuideDescription, getGuidesByRef } from './guides.js';
export { buildGuideIndexFiles } from './index-files.js';
export { guidesPlugin } from './plugin.js';
