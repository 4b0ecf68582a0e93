import MagicString from 'magic-string';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';

/** Makes the relative links of a page absolute. `base` is the address of the page's folder. */
export function withAbsoluteLinks(markdown: string, base: string): string {
  const page = new MagicString(markdown);
  visit(fromMarkdown(markdown), (node) => {
    if (node.type !== 'link' && node.type !== 'image' && node.type !== 'definition') return;
    if (node.url === '' || node.url.startsWith('#') || URL.canParse(node.url)) return;
    const [start, end] = [node.position!.start.offset!, node.position!.end.offset!];
    // The link's text may repeat its address, so the search starts from the end.
    const at = markdown.lastIndexOf(node.url, end - node.url.length);
    if (at < start) throw new Error(`Write the link to ${node.url} without escapes`);
    const address = new URL(node.url, `${base}/`);
    // Without it, GitHub answers with a page that shows the image.
    if (node.type === 'image') address.searchParams.set('raw', 'true');
    page.overwrite(at, at + node.url.length, address.href);
  });
  return page.toString();
}
