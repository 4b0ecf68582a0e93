import { init } from 'echarts';

const WIDTH = 1040;
const ROW_HEIGHT = 19;
const MARGINS = { left: 550, right: 50, top: 60, bottom: 30 };
const COLOURS = { ahead: '#2563eb', behind: '#d97706' };

/** Longer bars are cut here, so that the many ratios near 1 can be told apart. */
const LONGEST_BAR = 4;

export interface Bar {
  label: string;
  ratio: number;
}

/** An SVG of the ratios, coloured by who is faster. */
export function drawChart(rows: Bar[]): string {
  const height = rows.length * ROW_HEIGHT + MARGINS.top + MARGINS.bottom;
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height });
  const bars = (name: string, color: string, isAhead: boolean): object => ({
    name,
    type: 'bar',
    barGap: '-100%',
    color,
    data: rows.map(({ ratio }) => (ratio >= 1 === isAhead ? ratio : null)),
  });
  chart.setOption({
    animation: false,
    backgroundColor: 'white',
    title: {
      text: "The fastest peer's time over ordkit's, the lower of two Nodes",
      left: 10,
      top: 8,
      textStyle: { fontSize: 15 },
    },
    legend: { right: 10, top: 8, itemGap: 28 },
    grid: MARGINS,
    xAxis: { type: 'value', position: 'top', minInterval: 1, max: LONGEST_BAR },
    yAxis: {
      type: 'category',
      inverse: true,
      axisLabel: { interval: 0 },
      data: rows.map(({ label }) => label),
    },
    series: [
      bars('ordkit is as fast or faster', COLOURS.ahead, true),
      bars('A peer is faster', COLOURS.behind, false),
    ],
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
