/** Whether a body of this content type can give a title or a copy. One with no type may be HTML. */
export const isPageType = (contentType = ''): boolean =>
  /^(?:$|text\/(?:html|plain|markdown)|application\/xhtml\+xml)/i.test(contentType);
