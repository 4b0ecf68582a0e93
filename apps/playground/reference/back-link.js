/* global document */
// Each page of the manuals gets a link back to the playground, at its package's page if it has one.
{
  const { base } = document.documentElement.dataset;
  const name = /\/_ordkit_([a-z-]+)[^/]*$/.exec(document.location.pathname)?.[1] ?? '';
  const link = document.createElement('a');
  link.className = 'back-to-playground';
  link.href = `${base}../#/${name}`;
  link.textContent = '← Back to the playground';
  document.querySelector('.col-content').prepend(link);
}
