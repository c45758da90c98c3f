export { createFeedFile } from './feed.js';
export { renderJournalHome } from './home.js';
export { journalPlugin } from './plugin.js';
export { renderRelatedArticles } from './post-list.js';
