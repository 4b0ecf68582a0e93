/* global document, window */
// Each page of the manuals gets a link back to the playground, at its package's page if it has one.
{
  const showsPlayground = (tab) => {
    try {
      return !tab.closed && tab.document.querySelector('.site-header') !== null;
    } catch {
      // There is no such tab, or it belongs to another site.
      return false;
    }
  };
  const { base } = document.documentElement.dataset;
  const name = /\/_ordkit_([a-z-]+)[^/]*$/.exec(document.location.pathname)?.[1] ?? '';
  const link = document.createElement('a');
  link.className = 'back-to-playground';
  link.href = `${base}../#/${name}`;
  link.textContent = '← Back to the playground';
  link.addEventListener('click', (event) => {
    // The visitor's work is in the tab that opened this one, if that still shows the playground.
    const { opener } = window;
    if (!showsPlayground(opener)) return;
    opener.focus();
    window.close();
    if (window.closed) event.preventDefault();
  });
  document.querySelector('.col-content').prepend(link);
}
