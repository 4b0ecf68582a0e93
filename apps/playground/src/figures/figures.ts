import { lexer, type Tokens } from 'marked';

/** One row of the benchmark that has a peer. */
export interface Race {
  package: string;
  group: string;
  workload: string;
  size: string;
  peer: string;
  /** The fastest peer's time over ours, on each Node. */
  ratios: number[];
}

/** The bytes that an import adds to a bundle. */
interface Size {
  package: string;
  names: string;
  bytes: number;
}

/** What the benchmark has published. */
export interface Figures {
  machine: string;
  races: Race[];
  sizes: Size[];
}

/** Reads the tables that the benchmark writes, so that the site has no figures of its own. O(size). */
export function readFigures(markdown: string): Figures {
  const figures: Figures = { machine: /^Node \d.*$/m.exec(markdown)![0], races: [], sizes: [] };
  let group = '';
  for (const token of lexer(markdown)) {
    if (token.type === 'heading') group = token.text;
    if (token.type !== 'table') continue;
    for (const row of recordsOf(token as Tokens.Table)) {
      const ratios = Object.entries(row).flatMap(([heading, cell]) =>
        heading.startsWith('Node ') && cell ? [Number(cell)] : [],
      );
      if (ratios.length > 0) {
        const { Package, Workload, n, 'Fastest peer': peer } = row;
        figures.races.push({ package: Package, group, workload: Workload, size: n, peer, ratios });
      } else if ('Import' in row) {
        const bytes = Number(row.Bytes.replaceAll(',', ''));
        figures.sizes.push({ package: row.Package, names: row.Import, bytes });
      }
    }
  }
  return figures;
}

function recordsOf({ header, rows }: Tokens.Table): Record<string, string>[] {
  return rows.map((cells) =>
    Object.fromEntries(cells.map(({ text }, at) => [header[at].text, text.replace(/\*\*|`/g, '')])),
  );
}
