import { init } from 'echarts';

const WIDTH = 1040;
const ROW_HEIGHT = 19;
const MARGINS = { left: 550, right: 50, top: 60, bottom: 30 };
const COLOURS = { met: '#2563eb', missed: '#d97706', floor: '#111827' };

/** Longer bars are cut here, so that the many ratios near 1 can be told apart. */
const LONGEST_BAR = 4;

export interface Bar {
  label: string;
  ratio: number;
  floor: number;
}

/** An SVG of the ratios beside their floors. */
export function drawChart(rows: Bar[]): string {
  const height = rows.length * ROW_HEIGHT + MARGINS.top + MARGINS.bottom;
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height });
  const bars = (name: string, color: string, isMet: boolean): object => ({
    name,
    type: 'bar',
    barGap: '-100%',
    color,
    data: rows.map(({ ratio, floor }) => (ratio >= floor === isMet ? ratio : null)),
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
      bars('Reaches its floor', COLOURS.met, true),
      bars('Under it', COLOURS.missed, false),
      {
        name: 'Floor',
        type: 'scatter',
        symbol: 'diamond',
        symbolSize: 8,
        color: COLOURS.floor,
        data: rows.map(({ floor }) => floor),
      },
    ],
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
