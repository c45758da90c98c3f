export {
  getDocumentedTagName,
  getGuideKind,
  getRequiredGuides,
  getTagGuideId,
  toGuideRef,
} from './guide.js';
export { getGuideDescription, getGuidesByRef } from './guides.js';
export { instructionsPlugin } from './plugin.js';
export { parseChildEntry, tagPage } from './tag-page.js';
