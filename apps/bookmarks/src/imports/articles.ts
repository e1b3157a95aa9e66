/** The longest article that an import keeps whole, in characters of HTML. */
export const ARTICLE_LENGTH = 2_000_000;

/** The format of a part that is no list of bookmarks, but an article that one of them names. */
export const ARTICLE_PART = 'article';
