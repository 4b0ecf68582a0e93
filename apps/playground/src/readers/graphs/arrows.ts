import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { unquote } from '../names';
import type { Line, Source } from '../source';
import { noteTitle } from '../tables/body';
import { PREAMBLE_ROWS } from '../tables/table';
import type { GraphBuilder } from './builder';
import { sayDirection } from './edges';

const ARROW = /(-{1,2}>|=>|→|<-{1,2}|←)/;
/** What belongs to DOT, Mermaid or a program, and would end up in a name. */
const FOREIGN_SYNTAX =
  /[{}]\s*;?$|^[{}]|\[[^\]]*=|\w\[[^\]]*\]|>\||<-+>|-{3}>|==>|-\.->|\) *=>|;.|>.*(: | \([\d.]+\)$)/;

/** Lines such as "a -> b -> c", "b <- a" and "a, b -> c", among which a name may stand alone. */
export function arrowList(source: Source): Reader<GraphBuilder> | undefined {
  const { sample } = source;
  const firstEdge = sample.findIndex(({ text }) => ARROW.test(text));
  if (firstEdge < 0 || source.settings.separator) return undefined;
  // In a table, a few arrows are only part of some names.
  const others = sample.filter(({ text }) => !ARROW.test(text) && /[\s,;|]/.test(text));
  const arrows = sample.filter(({ text }) => ARROW.test(text));
  const titles = others.filter(({ line }) => line < sample[firstEdge].line).length;
  if (others.length - (titles <= 2 ? titles : 0) > arrows.length) return undefined;

  const above = sample.slice(0, firstEdge <= PREAMBLE_ROWS ? firstEdge : 0);
  const title = above.slice(0, above.findLastIndex(({ text }) => /^[^"“].*\s/.test(text)) + 1);
  return {
    format: 'a list of arrows',
    read(graph) {
      noteTitle(
        source,
        title.map(({ line, text }) => ({ line, cells: [text] })),
      );
      for (const line of source.lines()) {
        if (line.line >= sample[title.length].line) addLine(graph, line);
      }
      sayDirection(source, 'In "a -> b"', 'a', 'b');
    },
  };
}

function addLine(graph: GraphBuilder, { text, line }: Line): void {
  const content = text
    .replace(/^([-*•]|\d+[.)])\s+(?![-<=→←])|\s(#|\/\/)\s.*/g, '')
    .replace(/\s?;$/, '');
  if (FOREIGN_SYNTAX.test(content.replace(/"[^"]*"/g, '""'))) {
    throw new InputError(
      `${excerpt(text)} looks like part of a diagram or a program; ` +
        'give a whole DOT file, drop the labels of edges, or put quotes around such a name',
      line,
    );
  }
  const { sides, arrows } = splitAtArrows(content);
  if (sides.some((names) => names.includes(''))) {
    throw new InputError('an arrow needs a name on each side', line);
  }
  if (arrows.length === 0 && /\s/.test(sides[0][0]) && !/^["“]/.test(content)) {
    throw new InputError(
      `${excerpt(content)} has no arrow; put it in quotes if it is one name`,
      line,
    );
  }
  if (arrows.length === 0) for (const name of sides[0]) graph.addVertex(name);
  arrows.forEach((arrow, at) => {
    const pair = [sides[at], sides[at + 1]];
    const [earlier, later] = /^[<←]/.test(arrow) ? pair.reverse() : pair;
    for (const from of earlier) for (const to of later) graph.addEdge(from, to);
  });
}

/** Either side of an arrow may list several names. Between quotes, arrows and commas are text. */
function splitAtArrows(content: string): { sides: string[][]; arrows: string[] } {
  const sides = [['']];
  const arrows: string[] = [];
  content.split(/("[^"]*"|,|-{1,2}>|=>|→|<-{1,2}|←)/).forEach((part, at) => {
    const names = sides.at(-1)!;
    if (at % 2 === 0 || part.startsWith('"')) names[names.length - 1] += part;
    else if (part === ',') names.push('');
    else {
      arrows.push(part);
      sides.push(['']);
    }
  });
  // A spreadsheet pads a line with commas.
  const tidy = (names: string[]): string[] =>
    names.map(unquote).filter((name, at) => name || at === 0);
  return { sides: sides.map(tidy), arrows };
}
